english: v047ed2a9
title: "{exception|错误}：某个库是针对其他 Spark 版本构建的"
cause: Delta、Iceberg、Hudi 等连接器用到了 Spark 的内部类，这些类在每个次版本和各厂商的发行版中都会变化。该库需要的 {member|某个 Spark API} 与当前 Spark 中的形式不一致。
steps:
  - 按该库的兼容性表，选择与当前 Spark 和 Scala 版本对应的版本。从 Spark 之外的第一个栈帧可以看出是哪个库。
  - 用集群的 Spark 版本构建，把 Spark 标记为“provided”，并让所有 spark-* jar 保持同一版本。
