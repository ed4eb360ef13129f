english: vb8819efc
title: Container killed by YARN：executor 的容器超出内存限制
cause: executor 的内存用量为 {used|限额以上}，容器上限为 {limit|分配的内存}。堆有自己的上限，所以多用的内存在堆外：Python worker、本地库或网络缓冲区。
steps:
  - 如果再次出现，调小 spark.executor.cores，减少共用容器的 task 和 Python worker。
  - 如果每次都是同一个 task 失败，找一找倾斜的 key 或特别大的分组，并增加分区数。
  - 使用 pandas UDF 时，调小 spark.sql.execution.arrow.maxRecordsPerBatch。
why:
  Room outside the heap: 留出堆外内存
  Fewer tasks share the container: 共用容器的 task 更少
