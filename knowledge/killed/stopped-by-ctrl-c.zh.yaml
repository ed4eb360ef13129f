english: v819e621e
title: KeyboardInterrupt：有人用 Ctrl-C 停止了作业
cause: driver 收到了中断信号，它来自 Ctrl-C 或 notebook 的停止按钮。之后的错误只是中途停止造成的。
steps:
  - 如果是你停止了作业，则无需处理。再次运行之前，检查是否留下了不完整的输出。
  - 要让作业在你离开终端后继续运行，用 --deploy-mode cluster 提交。
  - 要在停止流时不报错，在脚本结束前调用 query.stop()。
