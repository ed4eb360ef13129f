english: v2b237072
title: "{host|某个节点} 上的 task 运行缓慢"
cause: 在 stage {stageId|N} 中，{host|某个节点} 上的 task 最长用了 {longest|长得多的时间}，而中位数是 {median|片刻}。它们的数据并不比其他 task 多。该节点很可能负载过高，或者磁盘、网络链路有故障。
steps:
  - 请集群管理员检查 {host|该节点} 的负载和磁盘。
  - 推测执行会把一个 task 运行两次，所以 task 要写数据库或调用服务时不要开启。
why:
  Starts a second copy of a slow task on another node: 在另一个节点上为慢 task 再启动一个副本
