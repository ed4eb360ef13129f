english: vebbde084
title: stage {stageId|N} 的 Python 代码同时持有的数据太多
cause: Python worker 运行在堆外。这个 stage 在 {tasks|几} 个分区上运行 {udf|你的函数}。多半是它保留了整个分区，或者每个 worker 都加载了很大的模型或表。
confirm: 函数把各行或各批数据存进列表，或者加载了很大的对象。
steps:
  - 每次只处理一行或一批，并用 yield 返回结果。不要对迭代器调用 list() 或 pd.concat()。
  - 如果函数需要整个分区，在它之前 repartition，让每个分区更小。
