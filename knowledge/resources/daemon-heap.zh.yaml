english: v05fd8f77
title: OutOfMemoryError：Spark master、worker 或 History Server 的堆内存耗尽
cause: 这些守护进程有自己的堆，默认 1 GB，应用的历史记录可能把它占满。作业的内存配置对它没有影响。
steps:
  - 在 spark-env.sh 中调大 SPARK_DAEMON_MEMORY（例如 4g），然后重启守护进程。备用 master 也要同样处理。
  - 如果是 master，调小 spark.deploy.retainedApplications、spark.ui.retainedJobs 和 spark.ui.retainedStages。如果是 worker，调小 spark.worker.ui.retainedExecutors。
  - 如果是 History Server，设置 spark.history.store.path，把数据保存在磁盘上。
