english: v1a8141ef
title: YARN 杀掉了 driver：超出容器的物理内存限制（beyond physical memory limit）
cause: ApplicationMaster 的内存用量为 {used|限额以上}，容器上限为 {limit|分配的内存}。cluster 模式下，这个进程就是 driver。多用的内存在堆外；在 PySpark 中，它包括 Python 进程以及 toPandas 或 collect 取回的数据。
steps:
  - 如果代码调用了 toPandas，设置 spark.sql.execution.arrow.pyspark.enabled=true，所需内存会少很多。
  - 如果代码调用了 toPandas，设置 spark.sql.execution.arrow.enabled=true，所需内存会少很多。
  - 不要把大结果拉到 driver。用 df.write 写出，而不是用 collect 或 toPandas。
  - 如果堆内存也快满了，调大 spark.driver.memory。client 模式下则改为调大 spark.yarn.am.memory 和 spark.yarn.am.memoryOverhead。
  - 如果作业连续运行多天且内存缓慢增长，把 spark.ui.retainedJobs 和 spark.ui.retainedStages 调小到 100。
why:
  Room outside the driver's heap: 给 driver 留出堆外内存
