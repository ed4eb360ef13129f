english: v0e3b5268
title: "{exception|错误}：没有 DataNode 能接收这个块（replicated to 0 nodes）"
cause: DataNode 已写满或已宕机，或者这个客户端连不上它们，已将它们排除。
confirm: "`hdfs dfsadmin -report` 显示 DataNode 已写满或已宕机。如果它们都正常，说明客户端连不上。"
steps:
  - 如果报错信息说有节点被排除（excluded），向这台主机开放 DataNode 的端口。
  - 从 Docker 或云网络之外访问时，设置 spark.hadoop.dfs.client.use.datanode.hostname=true。
  - 如果报错信息说有 0 个 DataNode 在运行，启动它们；如果再次停止，查看它们的日志。
  - text: 如果 HDFS 已满，请扩容，或删除旧的事件日志以及 .Trash 和 .sparkStaging 中的旧目录。
    risk: 删除的文件无法找回，而且运行中的作业还需要各自的 .sparkStaging 目录。
