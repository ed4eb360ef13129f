english: vc63f03cd
title: Task of very large size：每个 task 携带了 {size|大量} 的代码和数据
cause: driver 随 task 一起发送了本地集合、很大的闭包或很长的计划。这会拖慢调度，但不会导致作业失败。
steps:
  - 广播函数用到的大对象。大量输入应从文件读取，不要用 parallelize。
  - 用 checkpoint 拆开很长的 stage。
