english: vae8b040a
title: stage {stageId|N} 的分区太少
cause: "{work|该 stage} 运行了 {time|很长时间}，只用到 {slots|很多} 个可用核中的 {tasks|几} 个。一个分区只能由一个核处理，作业的核再多也没用。"
steps:
  - 把分区数调到大约 {wanted|核数的两倍}。如果分区数由代码或数据源决定，读取之后立即 repartition。
  - 看看是否有 coalesce(1)、没有 partitionBy 的窗口、gzip 文件，或没有设置 partitionColumn 和 numPartitions 的 JDBC 读取。
why:
  Less data in each task: 每个 task 处理的数据更少
  Adaptive execution merges partitions up to this size: 自适应执行会把分区合并到这个大小
  Each task reads less of the input: 每个 task 读取的输入更少
