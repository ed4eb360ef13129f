title: Too few partitions in stage {stageId|N}
role: warning
cause: >-
  {work|The stage} ran for {time|a long time} in {tasks|a few} of the {slots|many} available cores. Only one core can work on a partition, even if the
  job has many more.
changes:
  - key: spark.sql.shuffle.partitions
    set: "{sqlPartitions}"
    why: Less data in each task
  - key: spark.sql.adaptive.advisoryPartitionSizeInBytes
    set: "{advisorySize}"
    why: Adaptive execution merges partitions up to this size
  - key: spark.sql.files.maxPartitionBytes
    set: "{splitSize}"
    why: Each task reads less of the input
  - key: spark.default.parallelism
    set: "{rddPartitions}"
    why: Less data in each task
steps:
  - Use about {wanted|two per core} partitions. If the code or the source sets the number, repartition right after the read.
  - Look for coalesce(1), a window without partitionBy, a gzip file, or a JDBC read without partitionColumn and numPartitions.
links:
  - title: Tuning Spark, level of parallelism
    url: https://spark.apache.org/docs/latest/tuning.html#level-of-parallelism
