english: v32e574fa
title: Cannot allocate memory：主机的空闲内存少于 JVM 所需
cause: 操作系统拒绝给 JVM 分配内存。堆设得比主机能提供的还大，或者其余内存被其他进程占用了。
steps:
  - 应该少申请内存，而不是多申请。调小 spark.driver.memory；如果出错的是 executor，则调小 spark.executor.memory。
  - 在那台主机上运行 `free -m`。停掉上面的其他任务，或换一台更大的主机。cluster 模式可以让 driver 离开繁忙的网关机。
  - 如果是集群节点，请管理员调小 yarn.nodemanager.resource.memory-mb，给系统留足内存。
  - 检查 `java -version`。32 位 Java 的堆不能超过约 1.5 GB。
