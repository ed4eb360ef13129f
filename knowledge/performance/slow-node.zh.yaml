english: v8564da2e
title: 某台机器上的 task 很慢，但数据量并不比别的大
cause: 该节点负载过高，或者磁盘、网络链路有故障。于是每个 stage 都要等在那里运行的 task。
steps:
  - 把该 stage 的 task 按耗时排序，查看它们的主机和输入大小。如果输入更大，那就是数据倾斜。
  - 推测执行会把一个 task 运行两次，所以 task 要写数据库或调用服务时不要开启。
  - 请管理员检查该节点。
why:
  Starts a second copy of a slow task on another node: 在另一个节点上为慢 task 再启动一个副本
