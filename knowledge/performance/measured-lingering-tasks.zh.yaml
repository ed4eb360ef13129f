english: v9d86f61b
title: stage {stageId|N} 的 task {task|N} 运行了 {longest|很长时间} 仍未结束
cause: 已完成的 task 数为 {finished|绝大多数}（共 {tasks|若干} 个），耗时中位数为 {median|片刻}。task {task|N} 在 executor {executor|N}（{host|某个节点}）上。task 结束前没有指标，所以它可能卡在某个调用上，也可能数据量大得多。
steps:
  - 给这一步中对服务、数据库或锁的每次调用加上超时和重试。
  - 要查看 task 在等什么，在 Spark UI 中对 executor {executor|N} 做一次 thread dump。Python 则对它的 worker 使用 py-spy。
  - 如果 Spark UI 显示它读取的行数远超中位数，给最大的 key 加盐，或广播 join 中较小的一侧。
