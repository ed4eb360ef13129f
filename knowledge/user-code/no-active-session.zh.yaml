english: vb9b73922
title: "{exception|错误}：没有活动的 SparkSession 或 SparkContext"
cause: 这个调用需要正在运行的 SparkSession。它发生在会话创建之前、会话停止之后，或者 executor 上的 UDF 内部。
steps:
  - 在这个调用之前创建 SparkSession，并且不要提前停止它。不要在模块顶层或默认参数中调用 col() 或 udf()。
  - UDF 内部只使用普通的 Python。把 `from pyspark.sql.functions import *` 改成 `from pyspark.sql import functions as F`，因为前者会覆盖 Python 自带的 round、sum、max 和 abs。
