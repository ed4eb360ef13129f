english: v3078a0bb
title: HDFS 处于安全模式，不接受写入
cause: NameNode 正在启动、缺失的块太多，或者存放自身元数据的磁盘空间不足。管理员也可以手动开启安全模式。
steps:
  - 重启之后，NameNode 会自行退出安全模式。用 `hdfs dfsadmin -safemode wait` 等待，然后重新运行。
  - text: 如果一直处于安全模式，需要管理员启动缺失的 DataNode 或清理 NameNode 的磁盘，然后运行 `hdfs dfsadmin -safemode leave`。
    risk: 如果仍有块缺失，对应的文件将无法读取。
