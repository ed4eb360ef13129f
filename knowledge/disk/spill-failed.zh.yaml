english: vd9963764
title: 调用 spill() 时出错：task 无法写入本地磁盘
cause: Spark 把它报告为内存错误，但实际上是写磁盘失败了。最常见的原因是本地目录已满、不存在或位于坏盘上。
confirm: executor 的日志中，紧挨着这个错误之前有一个关于本地文件的 IOException。
steps:
  - 检查 yarn.nodemanager.local-dirs 中各目录的剩余空间和权限。
  - 检查 spark.local.dir 的剩余空间和权限。
  - 要减少溢写，调大 spark.sql.shuffle.partitions 或 spark.executor.memory。
