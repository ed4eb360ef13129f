english: v8e96625b
title: YARN 节点不健康：它的 local-dirs 或 log-dirs 已满或损坏
cause: 磁盘使用率达到 90% 或出现错误时，NodeManager 会把它标记为坏盘。正常的磁盘太少时，节点会变为不健康，YARN 会停止它上面的容器。
steps:
  - 清理或扩充 yarn.nodemanager.local-dirs 和 yarn.nodemanager.log-dirs 下的磁盘空间。`yarn node -list -all` 会显示不健康的节点。
  - 如果是这个作业的 shuffle 写满了磁盘，增加节点或减少 shuffle 的数据量。
  - 对于大容量磁盘，管理员可以调大 yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage。
