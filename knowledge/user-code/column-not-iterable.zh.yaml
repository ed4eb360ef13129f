english: vd8f20193
title: TypeError：Column 不可迭代
cause: 把 Column 传给了需要普通值或列表的函数。通常是 Python 自带的 max、min 或 sum，或者参数必须是常量的 Spark 函数。
steps:
  - 先写 `from pyspark.sql import functions as F`，再在 {userFrame|出错的那一行} 使用 F.max、F.min 或 F.sum。
  - 如果 Spark 函数在那个位置需要常量，把调用写成 SQL：`F.expr("substring(name, 1, size)")`。
