english: v9173bbc7
title: 退出码 137：executor 被杀掉，很可能是因为内存用得太多
cause: 退出码 137 表示 SIGKILL。通常是容器超出内存限制或主机没有空闲内存时，由 Linux 的 OOM killer 发出。
confirm: "{host|该节点} 上的 dmesg 在那个时间有“Killed process”，或者 pod 的状态是 OOMKilled。"
steps:
  - 如果 executor 的 stdout 中有 OutOfMemoryError，则改为调大 spark.executor.memory。
  - 增加分区数（spark.sql.shuffle.partitions 或 repartition），或调小 spark.executor.cores，这样同一时刻内存里的数据更少。
  - standalone worker 不会预留 overhead。调小 spark.executor.memory，或减少每台主机上的 executor 数量。
why:
  Room outside the heap: 留出堆外内存
  Fewer tasks share the container: 共用容器的 task 更少
