english: v612d60ca
title: 无法连接到 Hive metastore
cause: metastore 服务已宕机，或者 driver 访问不到 hive.metastore.uris 中的主机或端口。
steps:
  - 如果 metastore 服务已宕机，启动它，并从 driver 所在的主机测试它的端口（通常是 9083）。
  - 检查 hive-site.xml 中的 hive.metastore.uris。在 cluster 模式下，用 --files 分发这个文件，或设置 spark.hadoop.hive.metastore.uris。
