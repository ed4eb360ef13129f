english: v023d33e0
title: 作业的委托令牌（delegation token）已过期或被取消
cause: Spark 在提交作业时获取委托令牌。默认情况下它们最多有效七天，没有 keytab 时 Spark 无法获取新令牌。
steps:
  - 提交时带上 --principal 和 --keytab，让 Spark 能重新登录并获取新令牌。
  - 如果是 Oozie 之类的启动器先结束并取消了令牌，在启动器上设置 mapreduce.job.complete.cancel.delegation.tokens=false。
