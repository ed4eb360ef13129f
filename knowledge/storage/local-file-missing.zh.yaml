english: v08fd542f
title: FileNotFoundException：这台机器上没有本地文件 {path|（作业要打开的那个）}
cause: 尝试打开文件的那台机器，本地磁盘上没有这个文件。executor 以及 cluster 模式下的 driver 看不到提交机上的文件。
confirm: 在出错的机器上，以作业的用户身份对该路径运行 `ls`。
steps:
  - 用 --files 分发它。之后在 YARN 上直接用文件名打开，或使用 SparkFiles.get。
  - 或者把它放到 HDFS 或对象存储上，并在路径中写明协议前缀。
  - 本地运行时，检查路径和工作目录。
