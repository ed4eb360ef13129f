english: vadcff755
title: "{exception|RpcTimeoutException}：调用没有按时得到响应"
cause: driver 和 executor 之间的调用默认 120 秒超时。这条信息没有说明为什么没有响应。常见原因是长时间 GC、driver 繁忙或进程已经退出。
steps:
  - 在 driver 和 executor 的日志里查找长时间 GC 或 OutOfMemoryError。如果找到，调大 spark.driver.memory 或 spark.executor.memory。
  - 如果作业设置了 spark.rpc.askTimeout 或 spark.rpc.lookupTimeout，也要一起调大。对这些调用，它会取代 spark.network.timeout。
  - 如果发生在启动阶段，确认各节点能访问 spark.driver.host。
why:
  Waits through a longer pause: 能容忍更长的停顿
