title: Too many tiny tasks in stage {stageId|N}
role: warning
cause: >
  The median of the {tasks|many} tasks of stage {stageId|N} ran for only {median|a moment}, so scheduling them costs
  more than their work.
changes:
  - key: spark.sql.shuffle.partitions
    set: "{sqlPartitions}"
    why: Fewer, larger tasks
  - key: spark.default.parallelism
    set: "{rddPartitions}"
    why: Fewer, larger tasks
steps:
  - About {wanted|two per core} partitions are enough for this stage. Lower the number where the code sets it, or use coalesce.
  - If the stage reads many small files, compact them.
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
