english: v2447f376
title: "{exception|错误}：classpath 中没有 S3 连接器（hadoop-aws）或 AWS SDK"
cause: Spark 不自带 hadoop-aws 和 AWS SDK。使用 S3 时两者都需要，且版本要与 Spark 的 Hadoop jar 匹配。
steps:
  - 添加 --packages org.apache.hadoop:hadoop-aws:VERSION（spark.jars.packages），版本要与 Spark 的 jars 目录中的 hadoop-client 完全相同。它会同时下载配套的 SDK：aws-java-sdk-bundle，从 Hadoop 3.4 起则是 v2 bundle。
  - 在 EMR 之外，把路径写成 s3a://，或设置 spark.hadoop.fs.s3.impl=org.apache.hadoop.fs.s3a.S3AFileSystem。
  - 使用 Iceberg 的 S3FileIO 或 Glue catalog 时，添加 iceberg-aws-bundle。使用其他 AWS 服务时，添加对应的 SDK 模块。
