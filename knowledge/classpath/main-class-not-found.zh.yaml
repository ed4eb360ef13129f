english: vb3799f0b
title: 无法加载主类 {class|（应用的入口类）}
cause: --class 后面的名称与 jar 中的类对不上，或者 spark-submit 把别的参数当成了 jar。--jars 或 --conf 中多一个空格就会这样。
confirm: "`jar tf app.jar` 没有列出这个类，或者 `spark-submit --verbose` 显示的 primaryResource 是另一个文件。"
steps:
  - 给 --class 传入带包名的完整类名，并检查应用 jar 的路径。
  - 把所有选项放在应用 jar 之前，--jars 的各项用逗号分隔，不要加空格。
  - 如果这个类在 jar 中，说明缺少它继承的某个类。用 --jars 添加那个依赖的 jar。
