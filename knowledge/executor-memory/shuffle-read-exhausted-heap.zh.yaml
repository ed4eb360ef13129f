english: v87caef2f
title: OutOfMemoryError：executor 拉取 shuffle 数据时堆内存耗尽
cause: 每个 task 除了正在处理的数据，还要把正在拉取的 shuffle 块放在内存里。两者加起来占满了堆。
steps:
  - 如果每次都是同一个 task 失败，说明某个 key 让它的块过大。给这个 key 加盐，或单独处理。
why:
  Smaller fetch buffers at some cost in speed: 拉取缓冲区更小，速度会略有下降
  More heap for each task: 每个 task 有更多堆内存
  Fewer tasks share the heap: 共用堆内存的 task 更少
  Less data in each task: 每个 task 处理的数据更少
