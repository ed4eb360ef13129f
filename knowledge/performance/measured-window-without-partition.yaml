title: A window with no partitionBy puts {rows|all} rows into one task
role: warning
cause: >-
  {call|The function} is computed over all rows, ordered by {order|a column}, so Spark moves them to a single
  partition. No setting can split it.
codeFirst: true
steps:
  - text: Add partitionBy if the value is needed only within a customer, a day or another key.
    risk: The numbers then start again for each key.
  - >-
    For one order over all rows, split them into ranges, run the window in each, and add the count or sum of the
    earlier ranges.
  - If you only need a unique id, use monotonically_increasing_id().
code:
  python: |-
    parts = df.repartitionByRange({wanted|200}, {pythonOrder|"time"}).withColumn("part", F.spark_partition_id()).localCheckpoint()
    before = parts.groupBy("part").count().select("part", (F.sum("count").over(Window.orderBy("part")) - F.col("count")).alias("before"))
    within = Window.partitionBy("part").orderBy({pythonOrder|"time"})
    parts.join(F.broadcast(before), "part").withColumn("number", F.col("before") + F.row_number().over(within))
  jvm: |-
    df.withColumn("value", expr("{call|row_number()}").over(Window.partitionBy("key").orderBy({jvmOrder|col("time")})))
  sql: |-
    SELECT *, {call|row_number()} OVER (PARTITION BY key ORDER BY {order|time}) FROM events
links:
  - title: Window functions
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-window.html
