english: v62cf40c5
title: BindException：{service|某个 Spark 服务} 找不到空闲端口
cause: 同一台主机上的每个 Spark 应用会依次尝试下一个空闲端口，重试 {retries|16} 次后放弃。这些端口都已被其他进程占用，通常是其他 driver。
steps:
  - 或者换一个起始端口，Spark UI 用 spark.ui.port 设置。批处理作业可以设置 spark.ui.enabled=false。
  - 找出这台主机上没人使用的 Spark shell 和 driver，把它们停掉。
why:
  Tries more ports: 尝试更多端口
