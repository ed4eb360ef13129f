english: veeb62b15
title: executor 在运行时间的 {share|大部分} 里处于空闲
cause: 作业占着核，却没有 task 给它们运行。driver 在独自工作、等待其他系统，或者运行的 stage 分区很少。
steps:
  - 在 Spark UI 的时间线上找作业之间的空档。空档期间，driver 在列举文件、遍历收集到的数据或者等待。
  - Spark 会保留持有缓存数据或 shuffle 文件的 executor。对不再需要的数据调用 unpersist，或少申请一些 executor。
why:
  Gives idle executors back to the cluster: 把空闲的 executor 还给集群
  This many are kept even when idle: 即使空闲也会保留这么多个
