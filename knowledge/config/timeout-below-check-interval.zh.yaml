english: v14e183dd
title: spark.network.timeoutInterval 比它要检查的超时时间还长
cause: Spark 每隔 spark.network.timeoutInterval（默认 60 秒）检查一次是否有 executor 丢失。它不接受比这个间隔更短的超时时间。
steps:
  - 把 spark.network.timeout 调到不小于这个间隔，或去掉你设置的 spark.network.timeoutInterval。两个值都要带单位，例如 120s。
  - 如果设置了 spark.storage.blockManagerHeartbeatTimeoutMs，Spark 会用它作为超时时间。也要调大或去掉它。
