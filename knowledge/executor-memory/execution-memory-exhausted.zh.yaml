english: v36d73ce3
title: SparkOutOfMemoryError：task 申请不到用于排序、join 或聚合的内存
cause: 同一个 executor 上的 task 共用它的执行内存。这个 task 即使溢写到磁盘后也拿不到足够的内存。它的分区太大，或者同时运行的 task 太多。
steps:
  - 如果代码调用 coalesce 时传入的数很小，改用 repartition。同时检查是否有倾斜的 key，或没有 partitionBy 的窗口。
  - 调小 spark.executor.cores，让每个 task 有更多内存。
  - 调大 spark.driver.memory，因为在 local 模式下 task 由 driver 运行。
why:
  More heap for each task: 每个 task 有更多堆内存
  Fewer tasks share the heap: 共用堆内存的 task 更少
  Less data in each task: 每个 task 处理的数据更少
