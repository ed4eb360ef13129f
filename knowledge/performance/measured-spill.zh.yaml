english: veb1dd295
title: stage {stageId|N} 的 task 向磁盘溢写了 {onDisk|数据}
cause: 每个 task 大约有 {taskMemory|自己那一份} 内存用于排序和聚合，放不下 stage {stageId|N} 的分区。Spark 把多出的部分写到磁盘再读回来，所以很慢。
steps:
  - 在这个 stage 之前只保留需要的列和行，并把它的分区数调到大约 {wanted|现在的两倍}。
  - 调小 spark.executor.cores 或调大 spark.executor.memory，也能让每个 task 有更多内存。
why:
  Less data in each task: 每个 task 处理的数据更少
  Adaptive execution merges partitions up to this size: 自适应执行会把分区合并到这个大小
  Each task reads less of the input: 每个 task 读取的输入更少
