title: One query reads {input|the same source} {times|many} times
role: warning
cause: >-
  Each branch of a union reads and computes its input again. Such a plan usually comes from a loop that filters by one
  value at a time.
codeFirst: true
steps:
  - >-
    Read the source once, and replace the loop with one groupBy on the column that it filters by, or with when()
    conditions.
code:
  python: |-
    df.where(F.col("key").isin(values)).groupBy("key").agg(...)  # in place of a union for each value
  jvm: |-
    df.groupBy("key").agg(...)  // in place of a union for each value
  sql: |-
    SELECT key, ... FROM source GROUP BY key  -- in place of UNION ALL for each value
links:
  - title: Caching data
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#caching-data
