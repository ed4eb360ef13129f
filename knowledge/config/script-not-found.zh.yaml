english: v5afdd3df
title: Python 无法打开文件 {path|（提交的脚本）}：它不存在
cause: 在运行 driver 的机器上，这个路径下没有该脚本。相对路径是从该进程的工作目录算起的。
steps:
  - 给 spark-submit 传入脚本的完整路径。在 Docker 或 Airflow 中，使用容器内的路径，并确认目录已挂载。
  - 在 cluster 模式下，传入提交主机或 HDFS 上的路径，让 Spark 复制这个文件。
