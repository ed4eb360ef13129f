english: vba9e4ef3
title: InvalidClassException：同时用到了 {class|某个类} 的两个不同构建版本
cause: 一个 JVM 序列化了这个类，而读取它的 JVM 里是另一个版本。如果是 Spark 或 Scala 的类，说明客户端和集群的 Spark 构建版本不同。
steps:
  - 客户端和集群使用相同的 Spark 和 Scala 版本，补丁版本也要一致。检查 pip 安装的 pyspark 和项目里的 Spark 依赖。
  - 确认 spark.yarn.jars 和 spark.yarn.archive 指向的也是这个版本的 jar。
  - 如果是第三方库的类，从节点上删掉该 jar 的另一份副本。
  - 如果对象读自已保存的文件或 DStream checkpoint，请用写入时的版本来读。
