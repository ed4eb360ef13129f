english: v56ff613e
title: 找不到 Java：JAVA_HOME 没有设置或设置有误
cause: 在启动这个 JVM 的环境中，JAVA_HOME 没有设置，或者它指向的目录中没有可用的 bin/java。
steps:
  - 安装这个 Spark 版本支持的 JDK。把 JAVA_HOME 设为它的顶层目录，而不是 bin。
  - 在 Docker 或 Airflow 中，把 Java 安装到运行 spark-submit 的镜像里。同时检查路径：它以 -arm64 还是 -amd64 结尾取决于 CPU。
  - 如果错误出现在 YARN 容器中，把 spark.yarn.appMasterEnv.JAVA_HOME 和 spark.executorEnv.JAVA_HOME 设为每个节点上都存在的路径。
