english: vb06a155d
title: df.rdd 让 {rows|很多} 行数据逐行经过 Python
cause: 每一行都要转成 Python 对象再转回来，而且 Spark 无法为它跳过列或行。
steps:
  - 用 DataFrame 函数实现同样的逻辑。如果必须用 Python，只选用到的列，并调用 mapInPandas。
