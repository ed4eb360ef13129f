english: v012befa0
title: Initial job has not accepted any resources：作业没有 executor
cause: 还没有 executor 向 driver 注册。可能是队列已满，没有节点放得下这么大的 executor，或者 executor 启动后连不上 driver。刚启动时短暂出现属于正常现象。
confirm: 集群管理器的 UI 显示没有可供这个作业使用的内存或核，或者显示 executor 启动后又退出。
steps:
  - 调小 spark.executor.memory 和 spark.executor.cores，让单个工作节点的空闲资源放得下一个 executor。
  - 在 ResourceManager UI 中查看队列的剩余容量。可以等待，或换一个队列。长作业和短作业放在不同的队列里。
  - 在 master 的网页上确认 worker 已注册。默认情况下一个应用会占用所有核，所以要给其他应用设置 spark.cores.max。
  - 对处于 Pending 状态的 executor pod 运行 `kubectl describe pod`，其中的事件会给出原因。
  - 如果 executor 启动后又退出，查看它们的日志，并检查 spark.driver.host 和防火墙。
