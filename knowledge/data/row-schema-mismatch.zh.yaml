english: vdfddd9f0
title: "{exception|错误}：某一行的值与它的 schema 不符"
cause: 传给 createDataFrame 或 UDF 的 schema 只描述值，不会转换值。每一行的类型和顺序都必须与它完全一致。
steps:
  - 构造行时把每个值转换为 {wanted|声明的类型}。或者声明实际的类型，之后再对列做 cast。
  - 确认每一行的字段数与 schema 相同。在 Python 中，只有一列的行要写成元组，如 (x,)。
