english: vd188a91d
title: "{exception|错误}：查询中出现除以零"
cause: 某一行的除数为零。在 ANSI 模式下（从 Spark 4 起默认开启），这会报错，而不是得到 null。
steps:
  - 在查询中处理除数为零的情况。如果希望结果是 null，写成 a / nullif(b, 0)。
  - text: try_divide(a, b) 也会返回 null。
    risk: 这样除数为零的行会得到 null，且不报错。
  - text: 对于数值，设置 spark.sql.ansi.enabled=false 也会返回 null。
    risk: 这样整个作业中无效的类型转换、溢出和除以零都会得到 null 或错误的值，且不报错。
