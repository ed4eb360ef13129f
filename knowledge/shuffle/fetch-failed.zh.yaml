english: vddfb13f8
title: FetchFailedException：task 无法拉取 shuffle 数据
cause: 持有这些 shuffle 块的节点没有把它们发过来。通常是它已退出、内存不足或过于繁忙。原因在那个节点的日志里。
steps:
  - 查看 BlockManagerId 所指的 executor 或 NodeManager 在第一次失败时的日志。
  - 如果它内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead。
  - 如果它过于繁忙，调小 spark.reducer.maxBlocksInFlightPerAddress 并调大 spark.network.timeout。
why:
  Less data in each task: 每个 task 处理的数据更少
  More retries while the other node is paused: 对端节点停顿时多重试几次
  Gives that node time to recover: 给那个节点留出恢复时间
