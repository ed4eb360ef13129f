english: v718d7fa8
title: Python UDF 很慢
cause: Spark 把每一行发给 Python worker，每行调用一次函数。它也无法跨 UDF 做优化。
steps:
  - 用 when、split、regexp_extract 等内置函数实现同样的逻辑。
  - 如果必须用 Python，改写成按整列处理的 pandas UDF。
  - 用 mapInPandas 或 mapPartitions，每个分区只建立一次连接、加载一次模型。
