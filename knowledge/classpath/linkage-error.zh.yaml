english: v8523b3c4
title: "{exception|LinkageError}：混用了同一个库不同版本的类"
cause: 某个类与它编译时所用的接口或父类不匹配。通常是连接器针对其他 Spark 或 Hadoop 版本构建，或者同一个库在 classpath 中出现了两次。
confirm: 在 Java 选项中加上 -verbose:class 后，可以看到报错中的类来自不同版本的 jar。
steps:
  - 使用与集群的 Spark 和 Scala 版本对应的库，并把 Spark 和 Hadoop 标记为“provided”。
  - 排除重复的库，或对它做 shade。`mvn dependency:tree` 可以看到它是哪个依赖引入的。
  - 如果开启了 userClassPathFirst，设置 spark.driver.userClassPathFirst=false 和 spark.executor.userClassPathFirst=false。
