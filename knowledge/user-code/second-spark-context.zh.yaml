english: v73bed8bc
title: 同一时间只能运行一个 SparkContext 或 StreamingContext
cause: 代码要创建 context，但已经有一个在运行。它是由 shell、notebook 或之前的测试创建的。
steps:
  - 用 SparkSession.builder.getOrCreate() 或 SparkContext.getOrCreate() 代替构造函数。把现有的 context 传给 StreamingContext 或 JavaSparkContext。
  - 要使用其他配置，先对正在运行的 context 调用 stop()。
