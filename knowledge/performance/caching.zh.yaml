english: vd68c11a2
title: 什么时候该 cache 或 persist DataFrame
cause: 每个 action 都会从数据源重新计算它的 DataFrame。cache() 会在第一个 action 之后保留数据，先放内存，放不下再放磁盘。persist() 作用相同，但可以选择存储级别。
steps:
  - 只有被多个 action 使用且计算代价高的 DataFrame 才值得缓存。单纯读取 Parquet 一般不值得。
  - 先选列、过滤，用完后调用 unpersist。Spark UI 的 Storage 页面可以看到缓存了什么。
  - 每轮都基于上一轮结果的循环，使用 checkpoint 或 localCheckpoint。它们还能截断执行计划。
