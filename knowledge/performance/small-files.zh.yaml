english: ve257cffb
title: 小文件太多
cause: 每个 task 写一个文件，使用 partitionBy 时则在每个目录各写一个。小文件会拖慢写入它们的作业、所有下游读取以及 NameNode。
steps:
  - 在写入前调用 coalesce 或 repartition，让每个文件在 128 MB 左右。使用 partitionBy 时，按相同的列 repartition。
  - 在 SQL 中，使用 REBALANCE hint（Spark 3.2 起）或 REPARTITION hint。spark.sql.files.maxRecordsPerFile 可以防止文件过大。
  - 要合并已有的文件，把它们读出来，用更少的分区写到新目录。
