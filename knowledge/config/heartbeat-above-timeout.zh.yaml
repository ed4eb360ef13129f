english: v049d8b74
title: spark.executor.heartbeatInterval 没有小于网络超时时间
cause: 这样 driver 会在两次心跳之间就把 executor 判为丢失，所以 Spark 拒绝启动。
steps:
  - 要容忍长时间停顿，调大 spark.network.timeout，心跳间隔保持默认。两个值都要带单位，例如 600s。
why:
  Far below the timeout: 远小于超时时间
