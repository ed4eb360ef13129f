english: v938feb87
title: 超出队列的资源上限（resource limit exceeded），应用正在等待
cause: 队列没有资源再启动一个 ApplicationMaster（AM），所以作业停在 ACCEPTED 状态。AM 只能使用队列的一部分资源：Capacity Scheduler 中默认是 10%。
steps:
  - 等待队列中的其他应用结束，用 --queue 换一个队列，或调小 spark.driver.memory。
  - 或者请管理员调大 yarn.scheduler.capacity.maximum-am-resource-percent。Fair Scheduler 中对应的限制是 maxAMShare 和 maxResources。
