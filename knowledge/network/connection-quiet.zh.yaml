english: v75d47d58
title: 连接长时间没有数据（has been quiet），被 Spark 关闭
cause: 对端还有未完成的请求，却没有发送任何数据。这条信息没有说明原因。常见原因是长时间 GC、磁盘繁忙或主机宕机。
steps:
  - 检查该地址上的进程是否有长时间 GC。如果它的堆内存满了，调大 spark.executor.memory 或增加分区数。
  - 如果作业设置了 spark.shuffle.io.connectionTimeout 或 spark.rpc.io 下的同名配置，也要一起调大。对这些连接，它会取代 spark.network.timeout。
why:
  Waits through a longer pause: 能容忍更长的停顿
