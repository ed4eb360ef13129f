english: v1ff08e63
title: 临时存储不足，Kubernetes 驱逐了 pod
cause: Spark 把 shuffle 和溢写文件写到节点磁盘上的 emptyDir 卷。pod 超出了存储上限，或者节点的磁盘快满了。
steps:
  - 挂载一个更大的卷，名称以 spark-local-dir- 开头。或者调大 pod 的 ephemeral-storage 上限和节点的磁盘容量。
  - 增加 executor，让每个 executor 保存的 shuffle 数据更少。
