english: v6643bdad
title: classpath 中找不到 catalog 插件类或它的 FileIO 类
cause: spark.sql.catalog.{catalog|NAME} 下的某项配置指定了一个类，但会话启动时没有加载它的 jar。
steps:
  - 用 --packages 或 spark.jars.packages 添加对应当前 Spark 和 Scala 版本的运行时 jar，例如 iceberg-spark-runtime 或 delta-spark。AWS 上的 Iceberg 还需要 iceberg-aws-bundle。
  - 添加之后重启会话，并检查类名的拼写。
