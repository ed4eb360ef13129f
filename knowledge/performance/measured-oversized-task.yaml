title: "Data skew: one task of stage {stageId|N} has far more data than the others"
role: warning
cause: >-
  One partition is much larger than the rest. After a shuffle, the cause is usually one key with most of the rows. In
  a scan, it is one large file.
codeFirst: true
changes:
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The largest partition must fit in the heap
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One task has the whole heap
steps:
  - Fix the skew first. Count the rows for each join or grouping key to find the largest one.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
  - >-
    Otherwise salt that key. Aggregate its rows, and do not gather them with groupByKey or collect_list. More
    partitions cannot split one key.
links:
  - title: Optimizing skew join
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#optimizing-skew-join
