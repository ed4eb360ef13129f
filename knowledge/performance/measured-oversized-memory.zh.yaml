english: vbbf0365b
title: executor 有 {heap|很大} 的堆内存，只用了 {peak|一小部分}
cause: 没有哪个 executor 的堆内存接近用满，也没有发生溢写。剩下的内存可以留给队列中的其他作业。
steps:
  - 峰值只来自这一次运行的采样。调小堆内存之前，先看看输入最大的那次运行。
why:
  Still at least twice the peak: 仍至少是峰值的两倍
  Keeps the memory outside the heap as it is, because its default shrinks with the heap: 保持堆外内存不变，因为它的默认值会随堆一起变小
