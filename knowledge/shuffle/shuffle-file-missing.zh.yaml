english: vd798611f
title: "{exception|错误}：shuffle 文件丢失或无法打开"
cause: 通常是写这个文件的 executor 已退出，它的目录也被删除了。清理任务或磁盘故障也可能让文件丢失。如果错误时有时无，增加重试次数可能有用。
steps:
  - 检查那个 executor 是否刚刚丢失。如果它内存不足，调大 spark.executor.memory 或 spark.executor.memoryOverhead。
  - 确认作业运行期间没有程序清理 yarn.nodemanager.local-dirs 中的目录，并且所在磁盘正常。
  - 确认作业运行期间没有程序清理 spark.local.dir（默认是 /tmp），并且所在磁盘正常。
why:
  More retries while the other node is paused: 对端节点停顿时多重试几次
  Gives that node time to recover: 给那个节点留出恢复时间
