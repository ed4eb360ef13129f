english: v55e9b163
title: 值 {value|（某一行中的）} 无法转换（cast）为 {type|目标类型}
cause: 这段文本不是该类型的合法值。在 ANSI 模式下（Spark 4 起默认开启），查询会失败，而不是返回 null。字符串列与数字比较时也会发生类型转换。
steps:
  - 在转换之前清洗或过滤这类值。报错下方打印的查询片段指出了是哪个转换失败。
  - text: 如果希望非法值变成 null，使用 try_cast。
    risk: 所有无法转换的值都会变成 null，且不报错。
  - text: 设置 spark.sql.ansi.enabled=false 也会得到 null。
    risk: 之后整个作业中的非法转换、溢出和除以零都会得到 null 或错误的值，且不报错。
