english: v7c73b207
title: "{exception|连接错误}：Spark 无法连接到自己位于 {address|另一个地址} 的进程"
cause: 某个 driver、master 或 executor 没有响应。这条信息没有说明它是已经结束、过于繁忙，还是网络不通。
steps:
  - 查看该地址上进程的日志，确认它当时是否还在运行。
  - 如果 task 在大规模 shuffle 期间失败，调大 spark.sql.shuffle.partitions 和 spark.network.timeout。
  - 如果一启动就失败，检查 spark.driver.host、SPARK_LOCAL_IP、DNS 以及主机之间的防火墙。
  - 单机运行时，设置 spark.driver.host=127.0.0.1 和 spark.driver.bindAddress=127.0.0.1。
