english: vc30bc176
title: "{exception|Py4JError}：Python 包与 JVM 中的 jar 版本不同"
cause: Python 请求了 {member|某个成员}，但 JVM 中没有它。最常见的原因是 pyspark 包与实际运行的 Spark 版本不同。如果是其他库，则是它的 jar 缺失或版本不同。
confirm: "`pip show pyspark` 和 `spark-submit --version` 显示的版本不同。"
steps:
  - 安装与集群版本相同的 pyspark：`pip install pyspark==VERSION`。
  - 或者取消设置 SPARK_HOME，让 pyspark 使用自带的 jar。也可以像 findspark 那样，把 $SPARK_HOME/python 加入 PYTHONPATH。
  - 如果是其他库的类，用 --packages 或 --jars 添加它的 jar，版本与它的 Python 包相同。
