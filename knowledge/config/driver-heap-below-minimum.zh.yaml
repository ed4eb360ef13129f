english: v440ca305
title: 系统内存低于 Spark 的最低要求：driver 的堆太小
cause: Spark 会预留 300 MB 堆内存，低于 450 MB 时无法启动。
steps:
  - 在 IDE 或测试中，Spark 读取配置时 JVM 已经在运行。在这次运行的 JVM 选项中加上 -Xmx1g。
why:
  Above the minimum: 高于最低要求
