english: v911a9f85
title: Too large frame：某个 shuffle 块超过了 2 GB
cause: 一次网络传输最多只能传 2 GB，而这个块更大。分区太少，或者某个 key 占了大部分行。
steps:
  - 如果增加分区没有用，说明某个 key 太大。给这个 key 加盐，或按更多的列 repartition。
  - 对于倾斜的 join，设置 spark.sql.adaptive.enabled=true，让 Spark 拆分大分区。
why:
  Less data in each task: 每个 task 处理的数据更少
  Streams large blocks to disk: 把大块以流的方式写到磁盘
