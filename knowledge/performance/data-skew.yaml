title: A few tasks run far longer than the rest (data skew)
role: warning
cause: >-
  All rows with the same key go to one task. When one key has far more rows than the others, the stage waits for that
  task. That key is often null or an empty string.
steps:
  - "Check the stage in the Spark UI: with skew, the largest task reads many times more than the median. Then count the rows for each key."
  - text: For a join, set spark.sql.adaptive.enabled=true and spark.sql.adaptive.skewJoin.enabled=true. Spark then splits the large partitions.
    versions: ">=3.0"
  - text: If the key is null or a placeholder, filter those rows out before the join or grouping.
    risk: Those rows are missing from the result, unless you add them back with a union.
  - "Otherwise broadcast the small side, or salt the key: add a random suffix and aggregate in two rounds."
  - More partitions help when several large keys share a partition. They cannot split one key.
links:
  - title: Optimizing skew join
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#optimizing-skew-join
keywords:
  [
    skew,
    hot key,
    straggler,
    long tail,
    last task stuck,
    199/200,
    tasks running for hours,
    almost all tasks finished,
    salting,
    数据倾斜,
    卡在最后一个,
    长尾,
    个别任务很慢,
    热点,
  ]
examples:
  - most tasks finish quickly but a few keep running for an hour
  - the stage is stuck on its last task
  - 数据倾斜如何处理
