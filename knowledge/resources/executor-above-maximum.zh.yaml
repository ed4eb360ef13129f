english: v12c51670
title: 申请的 executor 内存超过了 YARN 集群的上限（above the max threshold）
cause: executor 的堆内存、overhead、堆外内存和 Python 内存加起来不能超过 {max|上限}（单位 MB）。作业在启动之前就被拒绝了。
steps:
  - 要保持每个 task 的内存不变，减少每个 executor 的核数，并增加 executor 的数量。
  - 或者请管理员调大 yarn.scheduler.maximum-allocation-mb 和 yarn.nodemanager.resource.memory-mb。
why:
  Fits the largest container: 能放进最大的容器
