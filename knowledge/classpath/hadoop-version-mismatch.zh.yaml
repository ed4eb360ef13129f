english: v9283c8b6
title: "{exception|错误}：混用了不同版本的 Hadoop jar"
cause: hadoop-aws、hadoop-azure、hadoop-common 和客户端 jar 的版本必须一致，并搭配构建它们时所用的云 SDK。classpath 中很可能混用了多个版本。
confirm: Spark 的 jars 目录、作业和集群中的 hadoop-* jar 版本不完全一致。
steps:
  - 在 Spark 的 jars 目录中查看 hadoop-client-api 或 hadoop-common 的版本。使用版本完全相同的 hadoop-aws 或 hadoop-azure，以及它依赖的 SDK bundle。
  - 从应用中移除其他 Hadoop jar，并把 Hadoop 标记为“provided”。
