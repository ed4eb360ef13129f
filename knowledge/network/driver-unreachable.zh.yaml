english: v69753cb4
title: 与 driver 的连接已断开（disassociated），进程正在关闭
cause: 这个进程因为与 driver 的连接中断而停止。这条信息没有说明原因，原因在 driver 日志的末尾。
steps:
  - 查看 driver 日志的末尾。如果日志没有报错就中断了，查看集群管理器中关于 driver 的诊断信息。
  - 如果 driver 内存不足，调大 spark.driver.memory 或 spark.driver.memoryOverhead。
  - 在 client 模式下，确认提交作业的进程没有被终止，它所在的主机也没有断网。
