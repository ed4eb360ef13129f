title: A window with no partitionBy puts {rows|all} rows into one task
role: warning
cause: >-
  {call|The function} is computed over all rows, ordered by {order|a column}, so Spark moves them to a single
  partition. No setting can split it.
codeFirst: true
steps:
  - >-
    For one order over all rows, split them into ranges, run the window in each, and add the count or sum of the
    earlier ranges.
  - text: Add partitionBy if the value is needed only within a customer, a day or another key.
    risk: The numbers then start again for each key.
  - If you only need a unique id, use monotonically_increasing_id().
code:
  python: |-
    parts = df.repartitionByRange({wanted|200}, {pythonOrder|"time"}).withColumn("part", F.spark_partition_id()).localCheckpoint()
    before = parts.groupBy("part").count().select("part", (F.sum("count").over(Window.orderBy("part")) - F.col("count")).alias("before"))
    within = Window.partitionBy("part").orderBy({pythonOrder|"time"})
    parts.join(F.broadcast(before), "part").withColumn("number", F.col("before") + F.row_number().over(within))
  sql: |-
    -- part must rise with {order|the order}, as the day of a time does
    WITH sizes AS (SELECT part, count(*) AS n FROM events GROUP BY part),
      offsets AS (SELECT part, sum(n) OVER (ORDER BY part) - n AS before FROM sizes)
    SELECT *, before + row_number() OVER (PARTITION BY part ORDER BY {order|time}) AS number
    FROM events JOIN offsets USING (part)
links:
  - title: Window functions
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-window.html
