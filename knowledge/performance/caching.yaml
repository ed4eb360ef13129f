title: When to cache or persist a DataFrame
role: warning
cause: >-
  Each action computes its DataFrame again from the source. cache() keeps the rows after the first action, in memory
  and then on disk. persist() is the same, with a choice of storage level.
steps:
  - >-
    Cache a DataFrame only if several actions use it, and it is costly to compute. A plain read of Parquet is seldom
    worth it.
  - >-
    Select and filter first, and call unpersist when you are done. The Storage tab of the Spark UI shows what is
    cached.
  - In a loop that builds on its last result, use checkpoint or localCheckpoint. These also cut the plan short.
links:
  - title: Caching data
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#caching-data
keywords:
  - cache
  - caching
  - persist
  - unpersist
  - storage level
  - checkpoint
  - recomputed
  - reuse
  - difference
  - 缓存
  - 持久化
  - 重复计算
examples:
  - should I cache my dataframe
  - cache vs persist
  - 什么时候用cache
