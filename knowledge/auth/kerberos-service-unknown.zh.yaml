english: v58c9578a
title: 服务的 Kerberos principal 有误或不存在
cause: 客户端根据自己的配置和服务端的主机名构造服务的 principal。使用 IP 地址、别名或缺少配置文件，都会得到错误的 principal。
steps:
  - 用服务端的完整主机名连接，并检查它的正向和反向 DNS 记录。
  - 让 HADOOP_CONF_DIR 指向集群自己的配置文件。其中包含 yarn.resourcemanager.principal 和 dfs.namenode.kerberos.principal。
  - 在 Hive JDBC URL 中使用服务端的 principal，例如 hive/_HOST@REALM，而不是你自己的。
