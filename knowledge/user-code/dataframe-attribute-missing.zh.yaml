english: vfcf755b4
title: AttributeError：{type|DataFrame} 没有属性 {name}
cause: 这个对象没有该名称的方法或列。名称可能拼错了、属于 pandas 或 Spark 的其他类，或者需要更新版本的 PySpark。
steps:
  - 修正 {userFrame|出错的那一行} 中的名称。如果是列，与 df.columns 对比，大小写必须一致。
  - map 等 RDD 方法要通过 df.rdd 使用。groupBy() 之后要先调用 agg() 或 count()。调用 toDF 之前要先创建 SparkSession。
  - 确认集群的 PySpark 版本中有这个方法。
  - 如果它是 pandas DataFrame（例如 toPandas 的结果），先用 createDataFrame 转换，再调用 Spark 的方法。
