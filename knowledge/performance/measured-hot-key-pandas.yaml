title: One value of {keys|key} has {share|most} of the data in {call|applyInPandas}
role: warning
cause: >-
  {call|applyInPandas} loads all rows of one {keys|key} into one pandas DataFrame, in one Python worker. More
  partitions cannot split one key.
codeFirst: true
changes:
  - key: spark.executor.memoryOverhead
    grow: 2
    atLeast: "{heap}"
    onlyWith: "heap"
    why: Python holds the group outside the heap
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One Python worker has all of that memory
steps:
  - text: >-
      Make the groups smaller. Select only the columns that the function needs, group by a part as well, and combine
      the results.
    risk: >-
      This is right only if the function can work on a part of a group. If it needs order, split by a time range.
  - >-
    If the function only computes sums, counts, ranks or averages, use groupBy().agg() or a window instead. These do
    not load a whole group.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
code:
  python: |-
    parts = df.withColumn("part", F.floor(F.rand(1) * 64)).repartition(64, {keyList|"key"}, "part")
    partial = parts.groupBy({keyList|"key"}, "part").applyInPandas(function, schema)
    partial.groupBy({keyList|"key"}).agg(...)  # combine the results of the parts
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
