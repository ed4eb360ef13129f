english: v44247478
title: Path does not exist：{path|作业的输入路径} 不存在
cause: 作业列举这个路径时，那里什么都没有。可能是路径中的日期或变量不对，上游作业还没写入，或者路径缺少协议前缀。
steps:
  - 以作业的用户身份用 `hdfs dfs -ls` 检查路径。如果它由另一个作业写入，等那个作业的 _SUCCESS 文件出现。
  - 在路径中写明协议前缀：hdfs://、s3a:// 或 file://。file:// 路径必须在每个节点上都存在，所以在集群上请使用共享存储。
  - text: 如果它是目录已被删除的 Hive 分区，恢复该目录，或运行 ALTER TABLE ... DROP PARTITION。
    risk: 之后查询会漏掉这个分区，且不报错。
