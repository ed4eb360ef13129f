english: vebdb32f0
title: Java gateway process exited：PySpark 无法启动 JVM
cause: PySpark 通过运行 spark-submit 来启动 JVM，而这个进程提前结束了。它自己的报错就在这条报错上方，或在启动 notebook 的终端里。最常见的原因是没有安装 Java 或版本不对。
steps:
  - 安装你的 Spark 支持的 JDK，并让 JAVA_HOME 指向它。Spark 2.4 需要 Java 8，Spark 3.5 需要 8、11 或 17，Spark 4 需要 17 或 21。
  - 如果设置了 PYSPARK_SUBMIT_ARGS，它必须以 `pyspark-shell` 结尾。
  - 在终端中用相同的选项运行 `pyspark`，查看真正的错误，例如某个包无法下载。
