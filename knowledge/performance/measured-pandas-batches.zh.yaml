english: v156f40bb
title: pandas UDF {udf|（位于该 stage）} 处理一批数据所需的内存太多
cause: Python worker 运行在堆外，默认每次最多收到 10,000 行。如果行很宽，或函数会生成大数组，一批数据就放不下了。
confirm: 行很宽，或者函数占用的内存随批大小增长。
steps:
  - 只传入函数需要的列。如果它要加载模型，每个 worker 只加载一次。
why:
  Fewer rows in memory at a time: 同一时刻内存里的行更少
  Room outside the heap: 留出堆外内存
