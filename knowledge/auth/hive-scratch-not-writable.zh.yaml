english: v625d58b7
title: Hive 的临时根目录 {path|/tmp/hive} 不可写
cause: Hive 启动时会检查这个目录的权限。没有集群配置时，虽然报错信息说的是 HDFS，这个目录其实在本地磁盘上。
steps:
  - 运行 `hdfs dfs -chmod 733 {path|/tmp/hive}`，或对本地目录执行 chmod。在 Windows 上，在启动 Spark 的那个盘符下运行 `winutils.exe chmod 777 \tmp\hive`。
  - 或者把 spark.hadoop.hive.exec.scratchdir 设为该用户拥有的目录。
