english: vf9b7683f
title: Python UDF {udf|（位于该 stage）} 对 {rows|很多} 行数据逐行调用
cause: Spark 把每一行发给 Python worker，每行调用一次函数。这比内置函数慢很多倍。
steps:
  - 用 when、split、regexp_extract 等内置函数，对 {columns|相关的列} 实现同样的逻辑。
  - 如果必须用 Python，改写成按整列处理的 pandas UDF。
