english: vcb3a0fe5
title: JDBC 读写很慢
cause: 默认情况下，Spark 只用一个 task、一个连接读取整张表。有些驱动每次还只取十行。
steps:
  - 要并行读取，设置 partitionColumn、lowerBound、upperBound 和 numPartitions。选择有索引且取值均匀的列。
  - 把 fetchsize 设为 10000 左右。MySQL 还需要在 URL 中加上 useCursorFetch=true。
  - 要写得更快，调大 batchsize，并只用数据库承受得了的少量分区。MySQL 加上 rewriteBatchedStatements=true，PostgreSQL 加上 reWriteBatchedInserts=true。
