english: v28834871
title: 无法创建或找到存放临时文件的本地目录
cause: Spark 和 Hadoop 需要使用节点上的本地目录。该目录已满或不存在，或者作业的用户没有写权限。executor 正在停止时也会出现这个错误。
confirm: 在该节点上运行 `df -h` 和 `ls -ld`，显示磁盘已满，或作业的用户无法写入该目录。
steps:
  - 清理 yarn.nodemanager.local-dirs 各目录的空间，并确认作业的用户可以写入。
  - 把 spark.local.dir 或 SPARK_LOCAL_DIRS 设为可写且有剩余空间的目录。
  - 如果报错信息提到 s3ablock，把 spark.hadoop.fs.s3a.buffer.dir 指向更大的磁盘。或者设置 spark.hadoop.fs.s3a.fast.upload.buffer=bytebuffer，它会使用堆外内存。
  - 如果 executor 当时已经在停止，在它的日志中查找更早的错误。
