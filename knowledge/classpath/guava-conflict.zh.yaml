english: v807e1802
title: "{exception|错误}：两个 Guava 版本冲突"
cause: Spark 和 Hadoop 自带 Guava（Spark 3 中是 14 版），它会先于你的版本加载。Guava 在不同版本之间会增删方法。
steps:
  - 对 Guava 做 shade：在 assembly jar 中重定位 com.google.common，或者改用依赖它的那个库的 shaded jar。
  - 要查看加载的是哪个 Guava jar，在 Java 选项中加上 -verbose:class。
  - 想快速验证，可以传入所需的版本，并设置 spark.driver.userClassPathFirst=true 和 spark.executor.userClassPathFirst=true。这可能引起其他冲突。
