english: vec6e7622
title: 输出路径 {path|（本次写入的）} 已存在（already exists）
cause: 默认情况下，Spark 不会写入已存在的路径。之前的某次运行，或这个应用之前的某次尝试，已经写过这里。
steps:
  - 写到新路径，例如带上运行日期的路径。
  - text: 要替换数据，使用 .mode("overwrite")。使用 partitionBy 时，还要把 spark.sql.sources.partitionOverwriteMode 设为 dynamic（Spark 2.3 及以上）。
    risk: overwrite 会删除该路径下的所有内容。不用 dynamic 模式时，其他所有分区也会被删除。
  - text: 要追加数据，使用 .mode("append")。
    risk: 重跑会把同样的数据写两遍。
  - text: 如果是 RDD，先删除目录。如果是 ML 模型，使用 .write().overwrite().save(path)。
    risk: 旧的输出会丢失。
  - 如果这是应用的第二次尝试，查看第一次尝试的日志，真正的失败原因在那里。
