english: v202e1ada
title: No module named {module|pyspark}：这个 Python 无法导入 PySpark
cause: spark-submit 会把 pyspark.zip 和 py4j 的 zip 文件加入 PYTHONPATH。这个 Python 是用其他方式启动的，或者这些文件没有分发到它所在的节点。
steps:
  - 用 spark-submit 启动作业。或者用 pip install 把 pyspark 装到这个 Python 中，版本与集群的 Spark 相同。
  - 或者把 $SPARK_HOME/python 和 $SPARK_HOME/python/lib/py4j-*-src.zip 加入 PYTHONPATH。对于 executor，使用 spark.executorEnv.PYTHONPATH。
  - 检查提交作业的机器上的 SPARK_HOME。要运行 Python 代码的 Java 或 Scala 应用需要设置 spark.yarn.isPython=true。
