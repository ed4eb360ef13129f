english: v6a085e6d
title: executor 有 {share|很大比例} 的时间花在垃圾回收（GC）上
cause: 堆里几乎全是仍在使用的对象，所以 JVM 频繁停顿，却只能释放一点内存。占满堆的通常是缓存数据或大分区。
steps:
  - 对不再需要的数据调用 unpersist，并以序列化形式缓存 RDD（MEMORY_ONLY_SER，配合 Kryo）。
  - 增加分区数，让每个 task 持有的数据更少。
why:
  More memory for the data of the tasks: 有更多内存存放 task 的数据
  Fewer tasks share the heap: 共用堆内存的 task 更少
