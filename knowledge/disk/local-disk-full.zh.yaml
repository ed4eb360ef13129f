english: vf4368f31
title: 本地磁盘空间不足
cause: 节点上的磁盘已满或磁盘配额已用完。Spark 把 shuffle 文件、溢写数据和缓存块写到本地目录，而不是 HDFS。key 倾斜或重复的 join 可以写满任何磁盘。
steps:
  - 为节点的 yarn.nodemanager.local-dirs 配备更大的磁盘。YARN 会忽略 executor 的 spark.local.dir。
  - 把 spark.local.dir 或 SPARK_LOCAL_DIRS 指向更大的磁盘。默认是 /tmp。
  - 挂载一个更大的卷，名称以 spark-local-dir- 开头。
  - 或者增加节点并减少 shuffle：在 join 之前先过滤行、选取列。如果大部分数据是一个 task 写的，检查 join key 是否倾斜或重复。
  - 在 {host|该节点} 上运行 `df -h` 和 `df -i`，查看哪块磁盘已满。
