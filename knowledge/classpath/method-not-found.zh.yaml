english: va67aa417
title: "{exception|NoSuchMethodError}：缺少 {member|某个方法或字段}，说明库的版本冲突"
cause: 调用方的代码是用某个版本的库编译的，加载的却是另一个版本。Spark 和 Hadoop 的 jar 在 classpath 中靠前，所以用的是它们自带的那份，而不是你的。
steps:
  - 把依赖改成集群上的版本，或在自己的 jar 中对它做 shade（重定位）。
  - 要找出这个类来自哪个 jar，在 Java 选项中加上 -verbose:class。`spark-submit --verbose` 会显示 classpath，`mvn dependency:tree` 会显示项目中的版本。
  - 想快速验证，可以设置 spark.driver.userClassPathFirst=true 和 spark.executor.userClassPathFirst=true。这可能引起其他冲突。
