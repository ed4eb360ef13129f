english: vbaf2912c
title: Connection reset：连接被重置或关闭，这条信息没有说明原因
cause: 对端进程退出、不再响应或关闭了连接。如果对端是 executor 或 driver，原因在它自己的日志里。
steps:
  - 找到对端进程，查看它日志的末尾。集群管理器中可以看到它的退出码。
  - 如果它内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead；如果是 driver，调大 spark.driver.memory。
  - 如果它仍在运行，设置 spark.network.timeout=600s，并检查它的 GC 时间和主机之间的网络。
