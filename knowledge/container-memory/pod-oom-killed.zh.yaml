english: vb889ca6d
title: OOMKilled：容器超出了内存上限
cause: Spark pod 的上限是堆内存加上 overhead。堆有自己的上限，所以多出的内存在堆外：Python worker、本地库或网络缓冲区。
steps:
  - 如果是 driver 的 pod，应改为调大 spark.driver.memoryOverhead。
  - 调小 spark.executor.cores 或增加分区数，让同一时刻内存里的数据更少。
  - 如果开启了 spark.kubernetes.local.dirs.tmpfs，shuffle 文件也会计入内存。改为把它们放到磁盘卷上。
why:
  Room outside the heap: 留出堆外内存
  Fewer tasks share the container: 共用容器的 task 更少
