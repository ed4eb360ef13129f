english: v54d32735
title: 节点丢失：作业正在使用的某个节点离开了集群
cause: 节点已停止或被移出集群。常见原因有竞价实例被云平台回收、自动伸缩，以及磁盘使用率超过 90% 导致 YARN 节点不健康。
confirm: 集群的节点列表或云控制台显示 {host|该节点} 当时已丢失、不健康或已终止。
steps:
  - 如果该节点是竞价实例，把 driver 和足够多的 executor 放在按需节点上。
  - 如果该节点不健康，给它增加磁盘空间，或把作业分散到更多节点上。
  - 要容忍少量节点丢失，调大 spark.task.maxFailures 和 spark.stage.maxConsecutiveAttempts。
  - 设置 spark.decommission.enabled=true 和 spark.storage.decommission.enabled=true，让 Spark 在节点停止之前把数据迁走。
