english: veca7dbe6
title: 退出码 143：executor 被 SIGTERM 终止
cause: 退出码 143 表示进程收到了 SIGTERM。在 YARN 上，executor 堆内存满时会给自己发这个信号。内存超限或资源抢占时，集群也会发送它。“bad node”字样并不表示节点有故障。
steps:
  - 查看该容器的 stdout，不要只看 stderr。如果其中有 OutOfMemoryError，把 spark.executor.memory 加倍。
  - 如果诊断信息提到内存限制，调大 spark.executor.memoryOverhead。
  - 如果每次都是在运行同一个 task，调大 spark.sql.shuffle.partitions，或找一找倾斜的 key。
