english: vef360b33
title: "{exception|超出配额}：{path|该目录} 超出了 HDFS 配额"
cause: HDFS 目录可以限制字节数（包括所有副本）和文件数。每个打开的文件都会预占一整个块。
steps:
  - 用 `hdfs dfs -count -q -h {path|PATH}` 查看配额。管理员可以用 `hdfs dfsadmin -setSpaceQuota` 或 -setQuota 调大它。
  - text: 或者删除旧数据，以及 .Trash 和 .sparkStaging 中的旧目录。
    risk: 删除的文件无法找回，而且运行中的作业还需要各自的 .sparkStaging 目录。
  - 少写一些文件：使用 coalesce，或按分区列 repartition。
