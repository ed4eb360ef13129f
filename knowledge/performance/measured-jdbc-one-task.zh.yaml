english: v0f49dd53
title: 通过 JDBC 读取 {input|一张表} 时只用了一个 task
cause: 没有分区列时，Spark 通过一个连接读取整张表。下一次 shuffle 之前的所有工作也都由这个 task 完成。任何 Spark 配置都无法拆分它。
steps:
  - 读取时指定 partitionColumn、上下界和 numPartitions。选择有索引、取值均匀的数值列或日期列。上下界只用于切分，不会丢掉任何行。
  - 同时设置 fetchsize。不设置的话，有些驱动会把整个结果加载到内存，有些则每次只取十行。
  - 如果没有这样的列，读取之后立即调用 repartition({wanted|200})。
