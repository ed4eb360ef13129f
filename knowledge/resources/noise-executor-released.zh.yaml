english: v44efa8fc
title: Removing executor：Spark 主动停止了一个 executor
cause: 动态资源分配会移除空闲的 executor，应用结束时 driver 会停止其余的 executor。
