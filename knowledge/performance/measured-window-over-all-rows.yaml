title: A window with no partitionBy puts {rows|all} rows into one task
role: warning
cause: >-
  {call|The function} is computed over all rows, so Spark moves them to a single partition. No setting can split it.
codeFirst: true
steps:
  - Compute the value with an aggregate, which runs in all tasks, and join its one row to the data.
code:
  python: |-
    df.crossJoin(F.broadcast(df.agg(F.expr("{call|sum(value)}").alias("total"))))
  jvm: |-
    df.crossJoin(broadcast(df.agg(expr("{call|sum(value)}").alias("total"))))
  sql: |-
    SELECT *, (SELECT {call|sum(value)} FROM events) AS total FROM events
links:
  - title: Window functions
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-window.html
