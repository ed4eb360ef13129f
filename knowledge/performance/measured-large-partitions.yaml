title: Each of the {tasks|few} tasks of stage {stageId|N} gets {each|too much data}
role: warning
cause: A task has about {taskMemory|its share} of memory for {work|its work}, and its partition is larger than that.
changes:
  - key: spark.sql.shuffle.partitions
    set: "{sqlPartitions}"
    why: Less data in each task
  - key: spark.sql.adaptive.advisoryPartitionSizeInBytes
    set: "{advisorySize}"
    why: Adaptive execution merges partitions up to this size
  - key: spark.default.parallelism
    set: "{rddPartitions}"
    why: Less data in each task
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: A partition must fit in the heap
steps:
  - >-
    If the code sets the number of partitions, with repartition or spark.conf.set, raise it there to about
    {wanted|200}.
  - Select only the columns and rows that you need before this stage.
code:
  python: |-
    df.repartition({wanted|200}, *keys)
  jvm: |-
    df.repartition({wanted|200}, key)
links:
  - title: Tuning Spark, memory usage of reduce tasks
    url: https://spark.apache.org/docs/latest/tuning.html#memory-usage-of-reduce-tasks
