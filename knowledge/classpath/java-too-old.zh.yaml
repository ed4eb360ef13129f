english: v9ad68a0f
title: "{exception|UnsupportedClassVersionError}：某个类是针对更新的 Java 版本编译的"
cause: 这个 jar 需要的 class 文件版本是 {built|高于当前 JVM 的版本}。版本 52 对应 Java 8，55 对应 Java 11，61 对应 Java 17，65 对应 Java 21。Spark 4 至少需要 Java 17。
steps:
  - 把 JAVA_HOME 设为你的 Spark 版本支持的更新的 JDK。
  - 对于容器，还要设置 spark.yarn.appMasterEnv.JAVA_HOME 和 spark.executorEnv.JAVA_HOME。
  - 或者针对集群的 Java 版本编译（--release 8、11 或 17），并使用支持该版本的库。
