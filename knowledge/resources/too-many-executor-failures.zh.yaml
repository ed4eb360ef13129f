english: v1fb7d47b
title: executor 失败次数过多（executor failures），应用已终止
cause: 失败的 executor 数达到 {limit|设定的上限} 后，应用就会停止。这条信息只给出了次数，原因在第一个失败的 executor 的日志里。
steps:
  - 找到第一条“Container marked as failed”或“Lost executor”，查看那个 executor 的 stderr。
  - 如果它因内存超限被杀，调大 spark.executor.memoryOverhead。如果是 OutOfMemoryError，调大 spark.executor.memory。
  - 作业连续运行多天时，互不相关的失败会累计起来。设置 spark.executor.failuresValidityInterval=1h，或调大 spark.executor.maxNumFailures。
  - 作业连续运行多天时，互不相关的失败会累计起来。设置 spark.yarn.executor.failuresValidityInterval=1h，或调大 spark.yarn.max.executor.failures。
