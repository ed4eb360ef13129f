english: v04dac666
title: "{exception|ClassCastException}：executor 无法加载某个函数的类"
cause: executor 无法加载 task 用到的某个类，而 Java 把它报告为类型转换失败。最常见的原因是应用或连接器的 jar 只在 driver 上，或者 executor 上的版本不同。
confirm: 作业使用 local master 时正常，在集群上失败。
steps:
  - 通过 spark-submit、--jars 或 spark.jars 传入这个 jar。从 IDE 或 Spring 应用启动时，先构建 jar，再在 spark.jars 中指定它。
  - 确认 driver 和 executor 的 Spark 及 Scala 版本相同，并且每个库只有一份。
