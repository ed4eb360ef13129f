english: v1675b570
title: Broadcast timeout：Spark 未能在 {limit|300} 秒内完成广播
cause: 这个时限包含计算 join 中较小一侧的时间，也包括等待 executor 的时间。即使结果很小，查询慢也会超时。
steps:
  - 或者不用广播做 join：设置 spark.sql.autoBroadcastJoinThreshold=-1，并去掉 broadcast() hint。
  - 或者在 join 之前，对较小的一侧调用 persist() 和 count()。
why:
  Time to compute the broadcast side: 留出时间计算要广播的一侧
