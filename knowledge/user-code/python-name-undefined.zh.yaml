english: v0f4cca69
title: NameError：{userFrame|作业的某行代码} 处的名称 '{name}' 未定义
cause: 代码在导入或赋值之前就使用了 {name}。shell 和 notebook 会替你定义 spark 和 sc，但提交的脚本中没有它们。
steps:
  - 在 {userFrame|那一行} 之前导入或定义 {name}，或修正它的拼写。
  - 如果是 col、lit 或 when，从 pyspark.sql.functions 导入。如果是 spark，加上 `spark = SparkSession.builder.getOrCreate()`。
