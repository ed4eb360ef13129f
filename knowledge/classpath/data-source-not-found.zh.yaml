english: v1b50aaf7
title: Failed to find data source：classpath 中没有数据源 {source|（该名称）} 的连接器
cause: Spark 只自带 parquet、orc、json、csv、jdbc 等格式。Kafka、Avro、Delta 等是单独的 jar，必须在 JVM 启动时就已就位。
steps:
  - 用 --packages 或 spark.jars.packages 添加连接器，版本要与当前的 Spark 和 Scala 匹配。Kafka 是 org.apache.spark:spark-sql-kafka-0-10，Avro 是 org.apache.spark:spark-avro，Delta 是 io.delta:delta-spark（Delta 3 之前是 delta-core）。它们都需要加上 _2.12 这样的后缀。
  - 在 notebook 中要重启内核。这个配置对已在运行的会话不生效。
  - 打 assembly jar 时，合并所有依赖的 META-INF/services 文件。
  - 检查格式名称的拼写。
  - 检查传给 format() 或 USING 的名称是否拼错，或者有没有未被替换的变量。
