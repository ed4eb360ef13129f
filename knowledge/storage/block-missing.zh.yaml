english: vc38ae7ff
title: BlockMissingException：HDFS 无法读取 {path|某个输入文件} 的一个块
cause: 没有 DataNode 返回这个块。它的副本已丢失、副本所在节点已宕机，或者这个客户端能连上 NameNode 却连不上 DataNode。
confirm: 如果副本丢失，`hdfs fsck` 会报告块缺失；如果是网络问题，它会报告文件健康。
steps:
  - 运行 `hdfs fsck {path|PATH} -files -blocks -locations`。如果有块缺失，启动已停止的 DataNode 或恢复文件。
  - 如果文件是健康的，向这台主机开放 DataNode 的端口。
  - 从 Docker 或云网络之外访问时，设置 spark.hadoop.dfs.client.use.datanode.hostname=true。
