english: vd7b2d794
title: stage {stageId|N} 的小 task 太多
cause: stage {stageId|N} 有 {tasks|很多} 个 task，运行时间的中位数只有 {median|片刻}，调度开销比计算本身还大。
steps:
  - 这个 stage 的分区数大约为 {wanted|核数的两倍} 就够了。在代码设置分区数的地方把它调小，或使用 coalesce。
  - 如果这个 stage 读取很多小文件，把它们合并。
why:
  Fewer, larger tasks: task 更少、更大
