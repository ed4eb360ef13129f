title: "{call|groupByKey} brings all values of a key into one task"
role: warning
cause: >-
  All values of one key must pass through one task, and usually fit in its memory. More partitions cannot split one
  key.
confirm: One key has far more values than the others, or there are only a few keys.
codeFirst: true
changes:
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The largest group must fit in the heap
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One task has the whole heap
steps:
  - Use reduceByKey or aggregateByKey in its place. They combine the values before the shuffle, and keep no list.
  - To find the largest keys, call countByKey on a sample.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
code:
  python: |-
    pairs.reduceByKey(lambda a, b: a + b)  # in place of {call|groupByKey}().mapValues(sum)
  jvm: |-
    pairs.reduceByKey(add)  // in place of {call|groupByKey}(); add combines two values
links:
  - title: Tuning Spark, memory usage of reduce tasks
    url: https://spark.apache.org/docs/latest/tuning.html#memory-usage-of-reduce-tasks
