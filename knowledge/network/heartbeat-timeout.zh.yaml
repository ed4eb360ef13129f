english: vd6dd8cca
title: Executor heartbeat timed out：executor 心跳超时
cause: driver 没有收到 executor 的心跳，于是移除了它。这条信息没有说明原因。最常见的原因是堆内存快满导致的长时间 GC。调大超时能撑过停顿，但解决不了堆内存已满的问题。
steps:
  - 在 Spark UI 中查看该 executor 的 GC 时间，并在它的日志里搜索 OutOfMemoryError。如果发现问题，调大 spark.executor.memory 或增加分区数。
  - 让 spark.executor.heartbeatInterval 远小于 spark.network.timeout。调大心跳间隔没有帮助。
  - local 模式下，电脑休眠之后或 driver 堆内存（spark.driver.memory）已满时，也会出现这个错误。
why:
  Waits through a longer pause: 能容忍更长的停顿
