english: vdc4792fe
title: SparkContext was shut down：作业还在使用时 SparkContext 被关闭了
cause: SparkContext 此前已被停止：可能是 driver 出现致命错误、失败的 executor 太多、被 kill，或调用了 stop()。这个错误只是连带现象。
steps:
  - 找到这一行之前的第一条 ERROR，并查看应用的诊断信息。
  - 如果 driver 内存不足，调大 spark.driver.memory。如果 executor 因内存超限被杀，调大 spark.executor.memoryOverhead。
  - 只在程序末尾调用 spark.stop()，其他线程还在运行作业时不要从 main 返回。流式作业要调用 awaitTermination()。
  - 在 notebook 中，重启内核以获得新的会话。
