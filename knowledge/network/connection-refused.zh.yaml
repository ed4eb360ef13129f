english: vc83b3e66
title: 无法连接到 {address|作业访问的地址}（{exception|connection refused}）
cause: 连接没能建立。“Connection refused”表示那台主机的那个端口上没有程序在接受连接。
steps:
  - 确认服务正在运行，并检查作业配置中的主机和端口。在 executor 或容器里，localhost 不是你自己的机器。
  - 在出错的机器上运行 `nc -vz HOST PORT`，并检查防火墙。
