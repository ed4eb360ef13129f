english: vfff7a8dc
title: OutOfMemoryError：JVM 存放类的 Metaspace（元空间）耗尽
cause: JVM 把加载和生成的类放在堆外，上限由 -XX:MaxMetaspaceSize 决定。这个上限对 Spark 来说太低，或者长期运行的进程在不断加载新类。
steps:
  - 如果过一段时间又满了，找一找创建后从未关闭的类加载器或会话。
  - 在 sbt 或 Maven 中，给构建工具的 JVM 设置这个选项，或者 fork 出单独的进程运行测试。
  - 如果报的是“Compressed class space”，调大 -XX:CompressedClassSpaceSize。
why:
  Room for the driver's classes: 给 driver 的类留出空间
  Room for the executors' classes: 给 executor 的类留出空间
