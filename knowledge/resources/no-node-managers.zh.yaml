english: v1442285b
title: YARN 集群没有健康的 NodeManager，集群资源为空
cause: ResourceManager 有响应，但没有健康的节点注册，所以什么都启动不了。节点的磁盘使用率超过 90% 时会变为不健康。
steps:
  - 运行 `yarn node -list -all`。在不健康的节点上，清理 yarn.nodemanager.local-dirs 和 yarn.nodemanager.log-dirs 下的空间。
  - 如果没有列出任何节点，启动 NodeManager，并检查它们的 yarn-site.xml 中的 yarn.resourcemanager.hostname。从零开始扩容的集群需要几分钟。
  - 确认 HADOOP_CONF_DIR 指向正确的集群。
