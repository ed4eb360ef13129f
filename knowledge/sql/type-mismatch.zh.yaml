english: vab18154b
title: 数据类型不匹配：表达式收到了它不接受的类型或值
cause: 某个参数不符合函数或运算符的要求。Spark 不会自动在数组、map、struct 与其他类型之间转换，而且 CASE、coalesce 或 IN 的所有分支必须是同一类型。
steps:
  - 对报错信息指出的参数做 cast 或修改，使它符合报错信息的要求。printSchema() 会显示各列的类型。
  - 把文本当作 struct、数组或日期使用之前，先用 from_json、split 或 to_date 解析。
  - 在 PySpark 中用 & 或 | 组合多个比较时，给每个比较加上括号。
