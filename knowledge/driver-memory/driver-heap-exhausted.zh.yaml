english: v889fafa0
title: OutOfMemoryError：driver 的堆内存耗尽
cause: driver 要保存收集到的数据、广播表、查询计划和文件列表。local 模式下所有 task 也在 driver 中运行，所以 executor 内存配置不起作用。
steps:
  - 在提交作业时设置 spark.driver.memory（--driver-memory）。JVM 启动后再设置不会生效。
  - 避免对大量数据使用 collect 和 toPandas，改用 df.write 写出结果。如果必须用 toPandas，设置 spark.sql.execution.arrow.pyspark.enabled=true。
  - 避免对大量数据使用 collect 和 toPandas，改用 df.write 写出结果。如果必须用 toPandas，设置 spark.sql.execution.arrow.enabled=true。
  - 如果作业有 join，去掉大表上的 broadcast() hint。要同时关闭自动广播，设置 spark.sql.autoBroadcastJoinThreshold=-1。
  - 减少线程数（例如 local[2]）或增加分区数，这样同一时刻内存里的数据更少。
why:
  More heap for the driver: driver 有更多堆内存
