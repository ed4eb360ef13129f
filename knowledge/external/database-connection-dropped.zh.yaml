english: vda82cb72
title: "{exception|错误}：数据库连接在使用中被关闭"
cause: 服务端或防火墙关闭了连接。连接空闲或繁忙的时间太长、某个批次太大，或者数据库重启了。
confirm: 数据库当时的日志会说明它为什么关闭连接。
steps:
  - 减少每个 task 的工作量。读取时设置 partitionColumn、numPartitions 和 fetchsize。写入时调小 batchsize。
  - 调大服务端的超时时间（MySQL 上是 wait_timeout 和 net_write_timeout），并在 JDBC URL 中开启 TCP keep-alive。
  - 在你自己的代码中，在 foreachPartition 内部打开连接，关闭后不要再使用。
