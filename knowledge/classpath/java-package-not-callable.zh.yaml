english: v044beec7
title: "'JavaPackage' object is not callable：某个 Python 库的 jar 没有加载"
cause: Py4J 会把找不到的 JVM 名称一律当作包。这个库的 Python 部分已安装，但 JVM 启动时它的 jar 不在 driver 的 classpath 中。
steps:
  - 用 --packages 或 --jars（spark.jars.packages）添加这个 jar。它的版本要与 Python 包相同，并且是针对 Spark 所用的 Scala 版本构建的。
  - 重启 Python 进程或内核。已在运行的会话不会加载新的 jar。
  - 如果失败的调用在 pyspark 自身内部，安装与 SPARK_HOME 中的 Spark 版本相同的 pyspark。
