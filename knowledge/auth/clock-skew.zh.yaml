english: v164e1d99
title: 时钟偏差：两台机器的时钟相差太大
cause: Kerberos 票据、YARN 容器令牌和带签名的云请求都包含时间。这个时间与接收方的时钟相差几分钟时，它们就会被拒绝。
steps:
  - 用 NTP 或 chrony 同步所有节点的时钟。在各节点上对比 `date -u` 的输出。
