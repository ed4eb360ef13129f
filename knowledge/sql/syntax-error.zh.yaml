english: v9b0ebd6a
title: SQL 在 {token|标记位置} 附近有语法错误
cause: 解析器停在了这里，所以错误就在这个位置或紧挨着它的前面。常见原因有拼写错误、用了其他 SQL 方言的语法、变量为空，或一次调用中有两条语句。
confirm: 打印最终的 SQL 文本，查看报错信息给出的行和位置。
steps:
  - 修正 ^^^ 标记处的 SQL。每次 spark.sql 调用只发送一条语句。
  - 名称含有连字符或空格，或者本身是关键字时，用反引号括起来。
  - 确认这个 Spark 版本支持该语法。Delta、Iceberg 或 Hudi 的命令（如 CALL 和 OPTIMIZE）需要在 spark.sql.extensions 中配置相应的类。
