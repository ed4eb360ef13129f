english: v3bc77775
title: SLF4J 或 Log4j 报告自身的配置情况，例如存在多个 SLF4J 绑定
cause: classpath 中有多个日志库，或者日志配置不完整。这只影响记录哪些日志，不影响作业的行为。
steps:
  - 如果缺少日志，只保留一个 SLF4J 绑定，并提供 log4j2.properties 文件（Spark 3.3 之前为 log4j.properties）。
