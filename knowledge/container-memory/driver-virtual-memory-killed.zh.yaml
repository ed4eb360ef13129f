english: vf5e15be7
title: YARN 终止了 ApplicationMaster：它超出了虚拟内存上限
cause: 默认情况下，YARN 允许的虚拟内存是容器大小的 2.1 倍。JVM 预留的虚拟内存远多于实际用量，所以小容器即使物理内存足够也会被终止。
steps:
  - 请管理员设置 yarn.nodemanager.vmem-check-enabled=false，或调大 yarn.nodemanager.vmem-pmem-ratio。
  - 在 client 模式下，应调大 spark.yarn.am.memoryOverhead，而不是 driver 的配置。
why:
  Room outside the driver's heap: 给 driver 留出堆外内存
