english: v39b716d0
title: 删除临时文件时出现异常，或退出清理时输出的其他信息
cause: 这来自作业完成工作之后的清理。在 Windows 上，JVM 退出时仍打开着它的 jar，所以无法删除它们。Windows 上的 PySpark 每停止一个进程也会输出一行。
steps:
  - text: 定期删除临时目录中旧的 spark-* 目录。
    risk: 如果删除了运行中作业的目录，该作业会失败。
