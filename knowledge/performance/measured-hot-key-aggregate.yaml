title: One value of {keys|key} has {share|most} of the data in {call|an aggregate}
role: warning
cause: >-
  {call|The aggregate} puts all values of one {keys|key} into a single row, which must fit in the heap of one task.
  More partitions cannot split one key.
codeFirst: true
changes:
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The largest group must fit in the heap about three times
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One task has the whole heap
steps:
  - text: >-
      Do not keep all values of a key in one row. Use an aggregate that keeps no list, or split each key into parts.
    risk: With parts, the result has several rows for each key.
  - >-
    To count distinct values, use countDistinct. For a median or percentile, use percentile_approx. For the top few
    rows, use row_number in a window.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
code:
  python: |-
    # With no list:
    df.groupBy({keyList|"key"}).agg(F.count("{column|value}"), F.max("{column|value}"))
    # Or with many short lists for each key:
    parts = df.withColumn("part", F.hash("{column|value}") % 128).repartition(64, {keyList|"key"}, "part")
    parts.groupBy({keyList|"key"}, "part").agg(F.expr("{call|collect_list(value)}"))
  jvm: |-
    // With no list:
    df.groupBy({keyList|"key"}).agg(count("{column|value}"), max("{column|value}"));
    // Or with many short lists for each key:
    df.withColumn("part", expr("pmod(hash({column|value}), 256)")).repartition(64, col("part"))
      .groupBy({keyList|"key"}, "part").agg(expr("{call|collect_list(value)}"));
  sql: |-
    WITH parts AS (SELECT /*+ REPARTITION(64, part) */ *, pmod(hash({column|value}), 256) AS part FROM events)
    SELECT {keys|key}, part, {call|collect_list(value)} FROM parts GROUP BY {keys|key}, part
links:
  - title: Tuning Spark, memory usage of reduce tasks
    url: https://spark.apache.org/docs/latest/tuning.html#memory-usage-of-reduce-tasks
