english: vfe7b845e
title: task 的大量时间花在垃圾回收（GC）上
cause: 堆里几乎全是仍在使用的对象，通常是缓存的数据。JVM 频繁停顿，每次却只能释放一点内存。
steps:
  - 对不再需要的数据调用 unpersist。以序列化形式（MEMORY_ONLY_SER）缓存 RDD，并配合 Kryo 和 spark.rdd.compress=true。
  - 增加分区数，让每个 task 持有的数据更少。
  - 调大 spark.executor.memory，或调小 spark.memory.fraction，给作业自己的对象多留些堆内存。
