title: How to make a join faster
role: warning
cause: >-
  Spark broadcasts a small side to every executor, or else shuffles and sorts both sides. With no equal key in the
  condition, it compares every pair of rows.
steps:
  - Filter and select columns before the join. Check with explain() which join Spark chose.
  - If one side has less than about 100 MB, use broadcast() on it, or raise spark.sql.autoBroadcastJoinThreshold.
  - >-
    If a few tasks take far longer, one key has most of the rows. Turn on spark.sql.adaptive.enabled, or salt that
    key.
  - If the plan has BroadcastNestedLoopJoin or CartesianProduct, add a key that must be equal.
links:
  - title: Join strategy hints
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#join-strategy-hints
keywords:
  - slow join
  - optimize join
  - speed up
  - broadcast join
  - sort merge join
  - join strategy
  - join hint
  - large tables
  - join 很慢
  - join 优化
  - 关联
  - 广播
  - 大表
examples:
  - my join takes forever
  - when should I use a broadcast join
  - 两个大表join太慢
