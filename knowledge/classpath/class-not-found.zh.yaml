english: v7a6c24cd
title: "{exception|ClassNotFoundException}：classpath 中没有 {class|某个类}"
cause: 这个 JVM 查找 {class|某个类} 但没有找到。运行时只有 Spark 自带的 jar 和随作业传入的 jar 可用。
confirm: 对随作业提交的 jar 运行 `jar tf`，哪一个里都没有这个类。
steps:
  - 用 --packages 或 --jars（spark.jars.packages、spark.jars）添加包含这个类的 jar，或把它打进 assembly jar。--jars 不会添加该 jar 自身的依赖。
  - 用 `jar tf` 确认 jar 里有这个类。检查依赖的 scope 不是“provided”，且版本与集群的 Spark 和 Scala 版本匹配。
  - 如果 Spark 或 Hadoop 在启动时就要加载这个类，还要把 jar 加入 spark.driver.extraClassPath 和 spark.executor.extraClassPath。
