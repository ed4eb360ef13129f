english: va99e55f9
title: 部分 executor 空闲
cause: stage 的每个分区对应一个 task。分区数少于核数时，多出的核就无事可做。task 还会等待数据所在节点空出核来。
steps:
  - 比较该 stage 的 task 数和作业的核数。task 数取决于 HDFS 块、JDBC 的 numPartitions、Kafka 分区或 Elasticsearch 分片。一个 gzip 文件只对应一个 task。
  - 读取之后调用 repartition，每个核两到三个分区。
  - 如果大部分 task 集中在少数节点上，调小 spark.locality.wait。
why:
  Tasks go to a free executor sooner: task 更快分配到空闲的 executor
