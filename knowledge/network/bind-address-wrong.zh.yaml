english: v9b288231
title: BindException：Spark 无法监听指定的地址
cause: 主机名、SPARK_LOCAL_IP 或 spark.driver.host 给出的地址不属于这台机器。这在容器中以及 VPN 或网络切换之后很常见。增加端口重试次数没有用。
steps:
  - 单机运行时，设置 spark.driver.bindAddress=127.0.0.1 和 spark.driver.host=127.0.0.1。
  - 如果其他机器要连接容器中的 driver，保留 spark.driver.host，并设置 spark.driver.bindAddress=0.0.0.0。
  - 在集群上，修正 /etc/hosts 中这台主机的条目。在 cluster 模式下，不要设置 spark.driver.host 或 SPARK_LOCAL_IP。
