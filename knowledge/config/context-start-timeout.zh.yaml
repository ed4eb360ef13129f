english: v5ee4c102
title: Futures timed out：作业创建 SparkContext 耗时过长
cause: cluster 模式下，ApplicationMaster 等待 YARN 上的 SparkContext 最多 {limit|100 秒}。作业当时还在忙别的事，或者在代码里把 master 设成了 local。
steps:
  - 先创建 SparkSession，再做耗时的加载或等待。
  - 去掉代码中的 .master("local[*]") 或 setMaster。master 是 local 时，SparkContext 不会向 YARN 注册。
why:
  Waits for the job's start-up work: 等待作业完成启动阶段的工作
