english: vc28875dc
title: 这条语句需要 Hive 支持
cause: 语句需要 Hive 表，但会话使用的是 Spark 的内存 catalog。在 Spark 4 之前，不带 USING 的 CREATE TABLE 会创建 Hive 表。
steps:
  - 在第一个会话的 builder 上调用 enableHiveSupport()，或提交时带上 spark.sql.catalogImplementation=hive。
  - 如果不需要 Hive，在 CREATE TABLE 语句中加上 USING parquet。
