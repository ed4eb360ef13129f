english: v574be1f8
title: "{call|reduce} 把 {size|每个 task 的大结果} 传到了 driver"
cause: "{call|reduce} 把每个 task 的结果都发给 driver，到那里才合并。task 很多且结果很大（如矩阵或 map）时，数据量就太大了。"
steps:
  - 改用 treeReduce 或 treeAggregate。它们先在 executor 上合并结果。
  - 减少分区数也能减少发送的结果。
