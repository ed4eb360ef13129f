english: vd5ac4dec
title: OutOfMemoryError：JVM 的直接内存（direct buffer memory）耗尽
cause: 网络传输、Arrow 和部分编解码器使用堆外缓冲区。-XX:MaxDirectMemorySize 限制它们的总大小，而报错信息显示这个上限不到 1.5 GB。
steps:
  - 如果是在 shuffle 期间失败，还要调大 spark.sql.shuffle.partitions 或调小 spark.reducer.maxSizeInFlight。
  - 如果错误来自 driver，则改为调整 spark.driver.extraJavaOptions 和 spark.driver.memoryOverhead。
why:
  Lifts the cap on direct buffers: 提高直接内存的上限
  Room outside the heap: 留出堆外内存
  Fewer tasks share the container: 共用容器的 task 更少
