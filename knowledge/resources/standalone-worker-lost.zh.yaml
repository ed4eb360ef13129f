english: va23a48ab
title: Worker lost：standalone master 移除了一个 worker
cause: master 与 worker 失去了联系。可能是它的主机宕机了，也可能是 worker 自己较小的堆被 UI 历史记录占满了。
confirm: worker 的日志在那个时间中断，或者出现 OutOfMemoryError。
steps:
  - 确认主机仍在运行，并查看 worker 日志的末尾。
  - 如果 worker 内存不足，调大 SPARK_DAEMON_MEMORY，并调小 spark.worker.ui.retainedExecutors 和 spark.worker.ui.retainedDrivers。
  - 网络较慢时，在 master 上调大 spark.worker.timeout。
