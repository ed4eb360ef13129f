english: v1aaf70af
title: 结果大小超过了 spark.driver.maxResultSize
cause: task 向 driver 发送了 {size|过多数据}，达到上限后被 Spark 中止。完整的结果可能还要大得多。collect、toPandas、countByKey 和广播 join 都会把数据发到 driver。
steps:
  - 更好的办法是少发数据。用 df.write 写出结果，或在 collect、toPandas 之前先聚合。
  - 如果代码没有收集数据，看看是否有广播 join。去掉大表上的 broadcast() hint；没有 hint 时，设置 spark.sql.autoBroadcastJoinThreshold=-1。
  - 结果还必须能放进 spark.driver.memory。使用 toPandas 时，设置 spark.sql.execution.arrow.pyspark.enabled=true 可以节省内存。
  - 结果还必须能放进 spark.driver.memory。使用 toPandas 时，设置 spark.sql.execution.arrow.enabled=true 可以节省内存。
  - 如果报错信息里有几十万个 task，请减少分区数。每个 task 都会发回几 KB 的指标。
why:
  Lets the result through: 让结果能够返回
