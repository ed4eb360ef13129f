english: vfa0f68ab
title: 如何配置 executor 的数量、核数和内存
cause: executor 的每个核运行一个 task，这些 task 共用它的堆。它的容器大小是堆内存加上 overhead，必须能放进一个节点。
steps:
  - 可以从 spark.executor.cores=4、每核 2 到 4 GB 的 spark.executor.memory 开始。PySpark 还要为每个核加上约 1 GB 的 spark.executor.memoryOverhead。
  - 设置 spark.executor.instances（--num-executors），让最大的 stage 中每个核有两到四个 task。再多的 executor 只会空闲。
  - 如果负载有波动，设置 spark.dynamicAllocation.enabled=true，并根据队列容量设置 spark.dynamicAllocation.maxExecutors。
  - 每个节点给 YARN 和系统留出一个核和几 GB 内存。
