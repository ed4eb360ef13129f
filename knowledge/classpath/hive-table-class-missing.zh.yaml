english: v0ae30189
title: "{exception|错误}：缺少 Hive SerDe、storage handler 或 UDF 的 jar"
cause: 表或函数的定义用到了 {class|某个类}，但它不在这个作业的 classpath 中。
steps:
  - 用 --jars 传入这个 jar，或在查询之前执行 ADD JAR。Hive 的 JsonSerDe 在 hive-hcatalog-core 中。
