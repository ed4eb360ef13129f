english: va7bca7f8
title: RECEIVED SIGNAL TERM：进程被外部终止
cause: 进程收到了 SIGTERM 信号。超出内存上限、发生抢占或 driver 释放空闲 executor 时，集群管理器会发送这个信号。应用结束时 executor 也会收到它。
steps:
  - 在 driver 同一时刻的日志中，找到带有这个容器 id 或 executor id 的行，查看原因。
  - 如果那一行提到内存上限，调大 spark.executor.memoryOverhead。
  - 如果这个容器的 stdout 中有 OutOfMemoryError，调大 spark.executor.memory。
  - 如果是动态资源分配释放了这个 executor，则无需处理。
