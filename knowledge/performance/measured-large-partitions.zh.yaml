english: vba847dd6
title: stage {stageId|N} 只有 {tasks|几} 个 task，每个要处理 {each|过多数据}
cause: 每个 task 大约有 {taskMemory|自己那一份} 内存可用于 {work|它的计算}，而它的分区比这更大。
steps:
  - 如果代码用 repartition 或 spark.conf.set 指定了分区数，在那里把它调大到 {wanted|200} 左右。
  - 在这个 stage 之前，只保留需要的列和行。
why:
  Less data in each task: 每个 task 处理的数据更少
  Adaptive execution merges partitions up to this size: 自适应执行会把分区合并到这个大小
  A partition must fit in the heap: 堆内存必须放得下一个分区
