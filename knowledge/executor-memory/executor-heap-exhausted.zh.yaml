english: v002ddf0d
title: OutOfMemoryError：executor 的堆内存耗尽
cause: 同一个 executor 上的 task 合计需要的内存超过了它的堆。通常是某个分区太大，或者代码把整组数据放在内存里，例如 groupByKey 和 collect_list。
steps:
  - 如果很多不同的 task 失败，就把 task 变小：调大 spark.sql.shuffle.partitions 或调用 repartition，并避免 coalesce(1)。
  - 如果每次都是同一个 task 失败，找一找特别大的 key 或行，例如很长的 explode(sequence(...))。给大 key 加盐，或用 reduceByKey、combineByKey 代替 groupByKey。
  - 只广播小表。如果每个 task 都需要很多内存，调小 spark.executor.cores。
why:
  More heap for each task: 每个 task 有更多堆内存
  Fewer tasks share the heap: 共用堆内存的 task 更少
  Less data in each task: 每个 task 处理的数据更少
