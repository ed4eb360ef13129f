english: v33493108
title: "{exception|错误}：Spark 的 Hive 客户端与 metastore 的版本不匹配"
cause: Hive 客户端和服务端的版本不同，或者 Spark 配置中的版本与它的 Hive jar 不符。Spark 3 和 4 自带 Hive 2.3 客户端。
steps:
  - 把 spark.sql.hive.metastore.version 设为服务端的版本，并把 spark.sql.hive.metastore.jars 设为该 Hive 版本的 jar。
  - 如果 Spark 不支持该版本，使用它支持的最接近的版本。Hive 4 需要 Spark 4。
  - 如果报错涉及 client_protocol，使用与 HiveServer2 版本相同的 hive-jdbc 驱动。
