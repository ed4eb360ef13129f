english: v3733e098
title: 找不到表或视图：{table|查询中的名称}
cause: 名称有误或没带数据库名，或者作业查的是另一个 catalog。没有 Hive 支持和 hive-site.xml 时，Spark 会使用自己的空 catalog 启动。
steps:
  - 写出完整名称，格式为 database.table 或 catalog.database.table。在同一个作业中用 SHOW TABLES 核对。
  - 如果作业看不到任何表，调用 enableHiveSupport() 或设置 spark.sql.catalogImplementation=hive。在 cluster 模式下，还要用 --files 传入 hive-site.xml。
  - 如果是临时视图，先在同一个会话中创建它。其他会话看不到它。
