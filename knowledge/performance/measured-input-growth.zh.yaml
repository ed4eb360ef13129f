english: v39eed292
title: 输入数据量是上次成功运行时的 {growth|很多} 倍
cause: "{input|输入} 从 {before|原来的大小} 增长到 {after|现在的大小}，而 {work|失败的 stage} 需要的内存也成比例增加。"
steps:
  - 确认数据确实增长了，而不是重复导入或漏了过滤条件。
  - 增加这个 stage 的分区数，让每个 task 的数据量和以前一样。
why:
  The heap of the last good run, times the growth: 上次成功运行的堆内存乘以增长倍数
  One task has the whole heap: 一个 task 独占整个堆
