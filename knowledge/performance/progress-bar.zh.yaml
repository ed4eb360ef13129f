english: vfd298bf0
title: 进度条的含义
cause: 在 [Stage 3:==> (120 + 8) / 400] 中，120 个 task 已完成，8 个正在运行，该 stage 共有 400 个。stage 重试后可能出现负数，没有影响。
steps:
  - 如果正在运行的数量一直低于作业的核数，说明分区或 executor 太少。
  - 用 spark.ui.showConsoleProgress=false 可以关闭进度条。
