english: v3606d51b
title: executor 以退出码 52 退出，表示发生了 OutOfMemoryError
cause: 发生 OutOfMemoryError 后，Spark 会以退出码 52 终止 executor。通常是它的 task 合计需要的内存超过了堆。
steps:
  - 增加分区数（spark.sql.shuffle.partitions 或 repartition），并找一找倾斜的 key。
  - 查看该 executor 的 stderr。从错误的堆栈可以看出是什么在申请内存。
why:
  More heap for each task: 每个 task 有更多堆内存
  Fewer tasks share the heap: 共用堆内存的 task 更少
  Less data in each task: 每个 task 处理的数据更少
