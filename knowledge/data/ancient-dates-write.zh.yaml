english: vb13b7a4d
title: SparkUpgradeException：写入了 1582-10-15 之前的日期或 1900 年之前的时间戳
cause: 对这么早的日期，Spark 2 和旧版 Hive 使用另一种历法，所以 Spark 要求你做出选择。这些日期常常是 0001-01-01 之类的占位值，或者年份解析错了。
steps:
  - text: 如果只有 Spark 3 或更新的工具读取这些文件，设置 spark.sql.parquet.datetimeRebaseModeInWrite=CORRECTED 和 spark.sql.parquet.int96RebaseModeInWrite=CORRECTED。
    risk: 之后 Spark 2 和旧版 Hive 读到的这些日期会偏差几天。
  - text: 如果只有 Spark 3 或更新的工具读取这些文件，把报错信息中提到的 spark.sql.legacy 配置设为 CORRECTED。
    risk: 之后 Spark 2 和旧版 Hive 读到的这些日期会偏差几天。
  - text: 如果 Spark 2 或旧版 Hive 要读取这些文件，把报错信息中提到的配置设为 LEGACY。
    risk: 之后 Spark 和 Hive 以外的工具读到的这些日期可能偏差几天。
  - 如果数据中不该有这样的日期，找出这些行，并修正产生它们的步骤。
