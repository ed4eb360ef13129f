english: v99aed77f
title: 引用有歧义：{column|查询中的某个名称} 匹配到多个列
cause: join 的两侧都有这个名称的列，或者两个列名只有大小写不同。在自连接中，df("x") 无法表明指的是哪一侧。
steps:
  - 给两侧各起一个别名并用在列名中，如 col("a.id")。或者按列名列表做 join，这样这些列各自只保留一份。
  - 如果没有 join，重命名其中一列。对于只有大小写不同的源字段，用 spark.sql.caseSensitive=true 读取后再重命名。
