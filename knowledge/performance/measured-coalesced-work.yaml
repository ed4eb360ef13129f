title: "{call|coalesce(1)} gives all the work of stage {stageId|N} to one task"
role: warning
cause: >-
  coalesce adds no shuffle, so all steps before it also run in its few tasks. So do all steps after coalesce or
  repartition. No setting can split them.
codeFirst: true
steps:
  - >-
    Remove {call|coalesce(1)}. If you need a single file, call repartition(1) as the very last step before the write.
  - If the rows must be sorted, use sortWithinPartitions after that repartition.
code:
  python: |-
    result.repartition(1).write.parquet(path)  # with no {call|coalesce(1)} before it
  jvm: |-
    result.repartition(1)  // directly before the write, with no {call|coalesce(1)} before it
  sql: |-
    INSERT INTO target SELECT /*+ REPARTITION(1) */ * FROM result
links:
  - title: Tuning Spark, level of parallelism
    url: https://spark.apache.org/docs/latest/tuning.html#level-of-parallelism
