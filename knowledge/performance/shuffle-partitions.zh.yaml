english: vab493514
title: shuffle 分区数该设多少
cause: 分区太少，task 会溢写到磁盘或内存不足。分区过多，大部分时间会花在调度上，作业还会写出小文件。
steps:
  - 用该 stage 的 shuffle 数据量除以 128 MB，把结果设为 spark.sql.shuffle.partitions。每个核至少两到三个分区。
  - 如果结果略小于 2000，就用 2001。超过 2000 时，Spark 保存 map status 占用的内存更少。
  - 开启 spark.sql.adaptive.enabled（3.2 起默认开启）时可以设大一些，因为 Spark 会合并小分区。
  - spark.default.parallelism 只对 RDD 生效。
