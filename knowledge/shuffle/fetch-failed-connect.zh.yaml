english: v188366ee
title: FetchFailedException：task 无法从 {peer|另一个 executor} 拉取 shuffle 数据
cause: 持有这些 shuffle 块的 executor 已退出或没有响应。这个错误只是连带现象，原因在那个 executor 的日志里，通常是内存问题。
steps:
  - 查看 {peer|那台主机} 上的 executor 在这个错误之前的最后几行日志。
  - 如果它内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead，或者调小 spark.executor.cores。
  - 减少 shuffle 的数据量：先过滤行、裁剪列，并广播小表。RDD 代码则调大 spark.default.parallelism。
  - 如果那台主机只是慢，调大 spark.network.timeout。开启 spark.shuffle.service.enabled 后，executor 退出了，它的 shuffle 文件仍然可用。
why:
  Less data in each task: 每个 task 处理的数据更少
  More retries while the other node is paused: 对端节点停顿时多重试几次
  Gives that node time to recover: 给那个节点留出恢复时间
