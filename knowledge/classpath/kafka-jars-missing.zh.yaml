english: v8805478d
title: "{exception|错误}：缺少 Kafka 连接器需要的某个 jar"
cause: Kafka 连接器还需要 kafka-clients、spark-token-provider-kafka-0-10 和 commons-pool2。{class} 就在其中之一里。--jars 只添加你列出的 jar，不包括它们的依赖。
steps:
  - 使用 --packages org.apache.spark:spark-sql-kafka-0-10_2.12:VERSION，其中的 Scala 和 Spark 版本要与集群一致。它会同时下载依赖。
  - 无法访问外网时，用 --jars 传入所有这些 jar，版本以连接器的 POM 为准。
