english: vbedcbd3c
title: Lost executor：executor 丢失，这段文本看不出原因
cause: executor 进程退出或不再响应。最常见的原因是堆内存满了，或超出了容器的内存限制。具体原因在该 executor 自己日志的末尾。
steps:
  - 用 `yarn logs -applicationId <id>` 查看该 executor 的 stderr 和 stdout 的末尾，或者把应用 ID 发给我。
  - 查看该 executor 日志的末尾，或者把它发给我。在 Kubernetes 上，再运行一下 `kubectl describe pod`。
  - 如果日志里有 OutOfMemoryError，调大 spark.executor.memory。如果日志突然中断，说明 executor 是被外部杀掉的，应调大 spark.executor.memoryOverhead。
  - 如果它只是因为 GC 或网络繁忙而停顿，调大 spark.network.timeout。
  - 如果同一个 task 让 executor 接连退出，说明它的分区太大。增加分区数，或者找一找倾斜的 key。
