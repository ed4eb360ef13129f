english: v2f6b495d
title: Missing an output location：写出 shuffle {shuffle|数据} 的 executor 已丢失
cause: 持有这份 shuffle 输出的 executor 已丢失，而且没有其他副本。根因是导致该 executor 退出的问题：通常是内存、资源抢占或节点丢失。
steps:
  - 找到这一行之前的第一条“Lost executor”，查看那个 executor 的日志。
  - 如果它内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead，或者调小 spark.executor.cores。
  - 每个分区保持在 128 MB 左右（spark.sql.shuffle.partitions 或 repartition），并找一找倾斜的 key。
  - 如果 executor 被抢占，设置 spark.shuffle.service.enabled=true。节点上必须运行 shuffle 服务。
  - 如果作业运行期间有节点被移除，设置 spark.decommission.enabled=true 和 spark.storage.decommission.enabled=true。
why:
  Less data in each task: 每个 task 处理的数据更少
