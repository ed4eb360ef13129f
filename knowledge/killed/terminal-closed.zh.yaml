english: vf26897b6
title: 作业收到了来自终端的 SIGHUP 或 SIGINT 信号
cause: 退出码 129 是 SIGHUP，130 是 SIGINT。终端被关闭或有人按下 Ctrl-C 时，终端会把它们发给作业及其所有子进程。之后的错误只是中途停止造成的。
confirm: 检查启动作业的终端或 SSH 会话是否在那个时刻结束了。
steps:
  - 用 nohup 或在 tmux 中启动作业，或者用 --deploy-mode cluster 提交。
  - 再次运行之前，检查是否留下了不完整的输出。
