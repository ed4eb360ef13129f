english: v360b52da
title: Job cancelled：作业在完成之前被取消（{exception|SparkException}）
cause: Spark 收到了取消作业的请求。可能是有人在 Spark UI 或 notebook 中操作，查询超时，或者流被停止。同一个查询的其他部分失败时，Spark 也会取消作业。
steps:
  - 查找同一个查询中更早的错误，例如广播超时。
  - 如果没有，问问是谁取消了作业，并检查 notebook 或调度系统的超时设置。
  - 如果是 Thrift server，检查 spark.sql.thriftServer.queryTimeout。
