english: ve32f8569
title: executor 上不存在本地文件 {path}
cause: "file: 路径指的是每台机器各自的本地磁盘。driver 在自己的磁盘上找到了这个文件，但运行 task 的机器或容器上没有。"
confirm: driver 所在的机器上有这个文件，但 {host|executor 所在的机器} 上的相同路径下没有。
steps:
  - 把数据放到 HDFS、S3 等共享存储上，并在路径中写明协议前缀。
  - 或者把它复制或挂载到每个节点的相同路径。在 driver 上，SparkFiles.get 返回的路径在 executor 上并不存在。
  - 如果目录已经是共享的，检查是否有其他作业替换了这个文件。然后运行 REFRESH TABLE，或重新创建 DataFrame。
