english: v5004caba
title: "{exception|连接失败}：Spark 无法连接到数据库"
cause: 无法与 {address|URL 中的主机} 建立连接。driver 和每个 executor 各自建立连接，所以 localhost 指的是它们各自所在的机器。
confirm: 在输出这条错误的节点上运行 `nc -vz HOST PORT` 失败。
steps:
  - 修正 URL 中的主机和端口，并确认数据库正在运行。在 Docker 中，用服务名代替 localhost。
  - 在防火墙或安全组中放行 driver 和所有工作节点。
  - 如果端口是通的，查看最后一个“Caused by”。MySQL 也会以这种方式报告 TLS 错误或驱动版本太旧。
