english: vb2b48023
title: NotSerializableException：task 引用了连接或客户端 {class}
cause: 这个对象在 driver 上创建，却被运行在 executor 上的函数使用。已打开的连接或文件无法发送到另一台机器。
steps:
  - 在 foreachPartition 或 mapPartitions 内部创建它，每个分区一次，并在那里关闭。
  - 要在每个 executor 上共用一个实例，把它放在顶层 object 的 lazy val 中。
