english: v872e8b92
title: 没有设置 HADOOP_CONF_DIR，Spark 找不到 YARN
cause: Spark 从 yarn-site.xml 和 core-site.xml 读取 YARN 和 HDFS 的地址。HADOOP_CONF_DIR 和 YARN_CONF_DIR 都没有指明这些文件的位置。
steps:
  - 在 spark-env.sh 或提交作业的调度器的环境中导出 HADOOP_CONF_DIR（通常是 /etc/hadoop/conf）。
  - 如果你本来不想用 YARN，传入别的 --master。Airflow 默认的 Spark 连接使用 yarn。
