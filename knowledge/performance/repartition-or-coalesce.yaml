title: repartition or coalesce
role: warning
cause: >-
  repartition shuffles all rows into any number of even partitions. coalesce only merges partitions and needs no
  shuffle, so the steps before it also run in fewer tasks.
steps:
  - Use coalesce to lower the number a little, such as after a filter. Avoid coalesce(1) after heavy work.
  - Use repartition to raise the number, to even out partitions, or to bring equal keys together before a write.
  - "partitionBy is different: it sets the folders of the output, and not the number of tasks."
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
keywords:
  - repartition
  - coalesce
  - partitionBy
  - difference
  - versus
  - vs
  - 重分区
  - 区别
examples:
  - when to use coalesce instead of repartition
  - repartition和coalesce有什么区别
