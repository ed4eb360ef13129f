english: v284fc65d
title: task 总在同一个节点上失败
cause: Spark 倾向于在数据所在的节点上重试 task。如果这个节点磁盘损坏或安装有问题，四次尝试可能全部失败。
steps:
  - 设置 spark.scheduler.executorTaskBlacklistTime，避免失败的 task 在同一个 executor 上重试。
  - 把已知有问题的节点写入 spark.yarn.exclude.nodes。
  - 请管理员修复或下线该节点。
why:
  Retries go to another node: 重试会换到其他节点
