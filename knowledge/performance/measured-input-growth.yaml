title: The input is {growth|many} times as large as in the last good run
role: warning
cause: >-
  {input|The input} grew from {before|its old size} to {after|its new size}, and {work|the failed stage} needs memory
  in proportion.
changes:
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The heap of the last good run, times the growth
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One task has the whole heap
steps:
  - Check that the growth is real, and not a repeated load or a lost filter.
  - Use more partitions in this stage, so that each task holds as much as it did before.
links:
  - title: Tuning Spark, memory usage of reduce tasks
    url: https://spark.apache.org/docs/latest/tuning.html#memory-usage-of-reduce-tasks
