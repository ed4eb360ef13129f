english: v3b22a4dd
title: "{exception|未知主机}：无法解析 {name|某台主机} 的名称"
cause: 输出这条日志的机器在 DNS 和 /etc/hosts 中都找不到这个名称。名称可能拼错了，或者只存在于另一个网络中。
confirm: 在那台机器上运行 `getent hosts {name|NAME}` 没有任何输出。
steps:
  - 修正主机名，或把它加入 DNS，或加入 driver 和所有 executor 的 /etc/hosts。在 Docker 中，使用服务名，并把容器放在同一个网络里。
  - 如果它是 HDFS 的 nameservice，把集群的 hdfs-site.xml 放到 HADOOP_CONF_DIR 中。
  - 如果它是这台机器自己的名称，把它加入 /etc/hosts 或设置 SPARK_LOCAL_IP。如果是 driver 的名称，设置 spark.driver.host。
