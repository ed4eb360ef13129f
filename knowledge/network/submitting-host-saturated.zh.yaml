english: vf2ddabbc
title: 提交作业的主机网络流量很大
cause: client 模式下，driver 运行在提交作业的机器上。所有 task、结果和广播都要经过这台机器的网络。
steps:
  - 生产环境使用 --deploy-mode cluster，让 driver 运行在集群节点上。
  - client 模式只用于 shell 和 notebook，并且只收集少量数据。
