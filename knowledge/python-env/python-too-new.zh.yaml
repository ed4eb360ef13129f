english: v0d4fc2fc
title: "{exception|错误}：这个 PySpark 不支持当前的 Python 版本"
cause: PySpark 依赖 Python 的一些随版本变化的细节。Spark 2.4 最高支持 Python 3.7。Python 3.11 需要 Spark 3.4 或更高版本，Python 3.14 需要 Spark 4.1 或更高版本。
steps:
  - 通过 PYSPARK_PYTHON 让 driver 和 executor 使用较旧的 Python：Spark 2.4 用 3.7，Spark 3.1 到 3.3 用 3.9，Spark 3.4 和 3.5 用 3.11。
  - 或者同时升级 PySpark 和集群的 Spark。
