title: How many shuffle partitions to use
role: warning
cause: >-
  With too few partitions, tasks spill to disk or run out of memory. With far too many, scheduling takes most of the
  time and the job writes small files.
steps:
  - Divide the stage's shuffle size by 128 MB, and set spark.sql.shuffle.partitions to the result. Use at least two or three partitions for each core.
  - If the result is just under 2000, use 2001. Above 2000, Spark stores map status in less memory.
  - text: With spark.sql.adaptive.enabled (the default from 3.2), choose a high number, because Spark merges small partitions.
    versions: ">=3.0"
  - spark.default.parallelism applies only to RDDs.
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
  - title: Tuning Spark, level of parallelism
    url: https://spark.apache.org/docs/latest/tuning.html#level-of-parallelism
keywords: [number of partitions, partition size, parallelism, 分区数, 并行度, 分区设置多少]
examples:
  - how do I choose spark.sql.shuffle.partitions
  - shuffle分区数怎么设置
