english: v3af402d8
title: 整个作业都很慢
cause: 常见原因有五个。按下面的顺序排查，或者把应用 ID 发过来，我来实测。
steps:
  - 数据量：和之前某次运行的输入比较。尽早过滤行、裁剪列。
  - 并行度：通过 spark.sql.shuffle.partitions、spark.default.parallelism 或 repartition，让每个核有两到三个 task。
  - 队列资源：看看申请的 executor 实际拿到了多少。
  - shuffle 和溢写：找出溢写到磁盘，或读取量远超所需的 stage。
  - executor 丢失：executor 丢失后，Spark 必须重做它的工作。
