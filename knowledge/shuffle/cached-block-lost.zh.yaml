english: v086d923e
title: Block not found：缓存块或 checkpoint 块丢失
cause: 这个块只保存在一个已丢失的 executor 上，或者已被移出缓存。如果它来自 localCheckpoint 或流式 receiver，Spark 无法重算。
confirm: 这个错误之前不久，有 executor 丢失或被移除。
steps:
  - 用 checkpoint() 代替 localCheckpoint()，目录放在 HDFS 或对象存储上。
  - 使用动态资源分配时，不要设置 spark.dynamicAllocation.cachedExecutorIdleTimeout，这样持有缓存块的 executor 会保留下来。
  - 对于流式 receiver，使用 MEMORY_AND_DISK_2 或预写日志（WAL），并让每个批次在下一批开始前完成。
