english: v2dfe3a72
title: Filesystem closed：共用的文件系统客户端在使用中被关闭
cause: 作业使用了已经关闭的 FileSystem 对象。Hadoop 在整个 JVM 中共用一个这样的对象，JVM 退出时也会关闭它。
confirm: 作业或某个库对 FileSystem 调用了 close()，且日志中没有更早的错误或关闭记录。
steps:
  - 不要对 FileSystem.get 返回的对象调用 close()。如果需要独立的实例，使用 FileSystem.newInstance。
  - 如果是某个库关闭了它，设置 spark.hadoop.fs.hdfs.impl.disable.cache=true，或你所用 scheme（如 s3a）的对应配置。
  - 如果应用当时已经在结束，查找更早的错误。
