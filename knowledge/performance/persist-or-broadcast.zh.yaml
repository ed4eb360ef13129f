english: v7d6e5a07
title: 用 persist 还是 broadcast，以及 Spark 如何选择 join 方式
cause: persist 把每个分区保留在计算它的 executor 上，以便重复使用。broadcast 给每个 executor 发一份完整副本，这样 join 就不需要 shuffle。某一侧的估算大小不到 10 MB 时，Spark 会广播它，否则使用 sort-merge join。
steps:
  - 要多次使用的大结果用 persist。要和大表 join 的小表用 broadcast。
  - 用 spark.sql.autoBroadcastJoinThreshold 调整阈值（-1 表示关闭），或用 broadcast() 标记其中一侧。explain() 可以看到 Spark 选了哪种 join。
