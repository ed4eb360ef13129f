english: vb7fbd4c5
title: Spark URL 或主机名无效：Spark 无法使用这台机器的名称
cause: Spark 用主机名构造网络地址，但无法使用 {name|这个名称}。Java 不接受带下划线的名称，较旧的 Spark 版本不接受 IPv6 地址。
steps:
  - 本地运行时，设置环境变量 SPARK_LOCAL_HOSTNAME=localhost。在集群上，把 spark.driver.host 设为这台机器的 IPv4 地址。
  - 或者重命名主机或容器，让主机名只包含字母、数字、点和连字符。
