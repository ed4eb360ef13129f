english: va82c839c
title: Spark 的 classpath 中没有 Hive 的类
cause: Hive 支持需要 spark-hive 和 Hive 客户端的 jar。当前的安装或构建中没有它们。
steps:
  - 添加与 Spark 版本相同的 spark-hive 依赖，或使用带 Hive 构建的发行版。
  - 如果设置了 spark.sql.hive.metastore.jars，它必须列出与 spark.sql.hive.metastore.version 对应的 Hive 和 Hadoop jar。
