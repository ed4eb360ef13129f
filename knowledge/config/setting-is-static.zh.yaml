english: v2419a2e0
title: 无法在运行中的会话里修改 {key|这项配置}
cause: Spark 只在应用启动时读取一次这项配置。之后 SET 和 spark.conf.set 都无法修改它。
steps:
  - 通过 --conf 或 spark-defaults.conf 传入它，或在第一次 getOrCreate 之前在 SparkSession builder 上设置。在 notebook 中，重启会话。
