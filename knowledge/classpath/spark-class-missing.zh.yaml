english: v607be826
title: "{exception|错误}：classpath 中没有 Spark 或 Hadoop 的类 {class|（JVM 需要它）}"
cause: JVM 启动时没有 Spark 或 Hadoop 的 jar。作业不是用 spark-submit 启动的、传给 YARN 的 jar 不对，或者这是“without Hadoop”版本的 Spark。
confirm: 启动命令的 classpath 中没有 spark-core jar，或没有 Hadoop 客户端 jar。
steps:
  - 确认 spark.yarn.jars 或 spark.yarn.archive 包含这个 Spark 版本的所有 jar。在归档文件中，jar 必须位于顶层。
  - 用完整的 SPARK_HOME 中的 spark-submit 启动作业。在 IDE 中，让运行配置包含“provided”范围的依赖。
  - 使用不带 Hadoop 的版本时，在 spark-env.sh 中加上 `export SPARK_DIST_CLASSPATH=$(hadoop classpath)`。
