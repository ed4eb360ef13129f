english: v81622b45
title: 退出码 143：driver 被 SIGTERM 终止
cause: 退出码 143 表示 driver 收到了 SIGTERM 信号。发送方可能是某个人、调度器、YARN，或者在 OutOfMemoryError 之后终止进程的 JVM 选项。
steps:
  - 查看应用的诊断信息和调度器的日志，确认是谁发送了信号。
  - 如果 driver 的 stdout 中有 OutOfMemoryError，调大 spark.driver.memory。
  - 如果诊断信息提到内存上限，调大 spark.driver.memoryOverhead。
  - 在 Dataproc 上，检查主节点的空闲内存。减少在它上面同时运行的 driver，或使用 cluster 模式。
