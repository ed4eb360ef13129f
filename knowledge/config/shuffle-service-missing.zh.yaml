english: v37e2329c
title: InvalidAuxServiceException：YARN 节点没有运行 Spark 的 shuffle 服务
cause: 作业要求使用外部 shuffle 服务，但 NodeManager 的辅助服务里没有 spark_shuffle，所以 executor 都无法启动。
steps:
  - 设置 spark.shuffle.service.enabled=false 和 spark.dynamicAllocation.enabled=false。
  - 要使用该服务，请管理员把 spark_shuffle 加入 yarn.nodemanager.aux-services，还要把 Spark 的 yarn-shuffle jar 放到 NodeManager 的 classpath 中，并重启 NodeManager。
why:
  Start executors without the service: 不依赖该服务启动 executor
  Keeps dynamic allocation working: 让动态资源分配继续可用
