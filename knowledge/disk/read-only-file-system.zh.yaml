english: v2d45d247
title: Read-only file system：作业无法写入这个路径
cause: 路径所在的文件系统是以只读方式挂载的。很多容器的根文件系统是只读的。磁盘出错后，Linux 也会把它改为只读。
confirm: 在那台机器上运行 `findmnt -T PATH`，显示有 ro 选项。
steps:
  - 写到其他位置，例如 /tmp 或可写的卷。如果本来想用 HDFS 或 S3，路径要以 hdfs:// 或 s3a:// 开头。
  - 使用 readOnlyRootFilesystem 时，在 /tmp 和 Spark 的工作目录挂载 emptyDir 卷。
  - 如果这块磁盘平时是可写的，请管理员在 {host|该节点} 上查看 `dmesg`。
