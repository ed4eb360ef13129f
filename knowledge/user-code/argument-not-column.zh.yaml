english: vee012467
title: "{exception|错误}：函数需要 Column，但收到了其他类型的值"
cause: 某个 DataFrame 函数收到了 Python 值，例如数字、列表、NumPy 值或 DataFrame。它在这个位置只接受 Column，有时也接受列名。
steps:
  - 在 {userFrame|出错的那一行}，用 lit() 包装常量，用 col() 包装列名。
  - 如果你想用的是 Python 自带的 round、sum、max 或 abs，把 `from pyspark.sql.functions import *` 换成 `from pyspark.sql import functions as F`。
  - 列的列表要以 `*columns` 的形式传入。NumPy 值用 .item() 转换。
  - 要使用另一个 DataFrame 中的值，与那个 DataFrame 做 join。
