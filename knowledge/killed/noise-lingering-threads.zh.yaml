english: v84c81a41
title: Maven 警告 main 结束后仍有线程残留
cause: Maven 的 exec:java 会在 main 结束后中断所有线程。Spark 和 Hadoop 的后台线程不理会中断，所以 Maven 输出了警告。
steps:
  - 在最后调用 spark.stop()，并传入 -Dexec.cleanupDaemonThreads=false。
