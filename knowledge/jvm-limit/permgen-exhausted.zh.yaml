english: v2cc10e5f
title: OutOfMemoryError：JVM 存放类的 PermGen space（永久代）耗尽
cause: Java 7 把类放在一块大小固定的小区域里，Spark SQL 和 Hive 可能把它占满。cluster 模式下，客户端脚本设置的较大值对 driver 不生效。
steps:
  - 如果失败的是 executor，在 spark.executor.extraJavaOptions 中加上 -XX:MaxPermSize=256M。
  - 或者使用 Java 8 及以上版本，它们没有 PermGen。
why:
  Room for classes: 给类留出空间
