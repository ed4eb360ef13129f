english: v346017e5
title: OutOfMemoryError：driver 收集结果时堆内存耗尽
cause: collect 和 toPandas 会把所有行拉到 driver。这些行在 driver 上占用的内存是序列化大小的好几倍。
steps:
  - 不要 collect 全部数据。用 df.write 写出结果，或改用 toLocalIterator，它一次只保留一个分区。
  - 如果代码调用了 toPandas，设置 spark.sql.execution.arrow.pyspark.enabled=true，所需内存会少很多。
  - 如果代码调用了 toPandas，设置 spark.sql.execution.arrow.enabled=true，所需内存会少很多。
  - 在提交作业时设置 spark.driver.memory（--driver-memory）。JVM 启动后再设置不会生效。
why:
  More heap for the collected rows: 有更多堆内存存放收集到的数据
