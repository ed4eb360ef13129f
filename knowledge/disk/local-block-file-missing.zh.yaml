english: v25e26467
title: "{exception|FileNotFoundException}：Spark 无法打开其本地目录中的文件"
cause: Spark 把 shuffle 和缓存文件保存在 blockmgr 目录中。executor 停止时 Spark 会删除这个目录，所以这个错误往往跟在其他故障之后。清理 /tmp 的程序也可能删除它。
steps:
  - 在同一个 executor 上查找更早的错误或被终止的记录。如果是内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead。
  - 检查 yarn.nodemanager.local-dirs 中各磁盘的剩余空间、权限和健康状况。
  - 把 spark.local.dir 设为 /tmp 之外的目录，并检查它的剩余空间和权限。
