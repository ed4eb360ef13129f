title: Tasks of stage {stageId|N} spilled {onDisk|data} to disk
role: warning
cause: >-
  A task has about {taskMemory|its share} of memory for sorting and aggregating, and the partitions of stage {stageId|N} do not fit in it. Spark writes the rest to disk and reads it back, which is slow.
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
  - Select only the columns and rows that you need before this stage, and split it into about {wanted|twice as many} partitions.
  - A lower spark.executor.cores or a higher spark.executor.memory also gives each task more memory.
links:
  - title: Tuning Spark, memory usage of reduce tasks
    url: https://spark.apache.org/docs/latest/tuning.html#memory-usage-of-reduce-tasks
