english: vfd0fe3e0
title: 无法把 {column|某一列} 安全地转换为目标类型
cause: Spark 写入表或把数据读成某个类时，不会做可能丢失数据的转换。列的顺序不对也会导致这个错误。
steps:
  - 确认列的顺序与目标一致。然后把目标的列或字段改成与数据相同的类型。
  - text: 或者自己把 {column|该列} cast 成目标类型。
    risk: 未开启 ANSI 模式时，目标类型容纳不了的值会变成 null 或错误的数字。
  - text: 对于 Hive 表和文件表，spark.sql.storeAssignmentPolicy=LEGACY 允许任何转换。
    risk: 容纳不了的值会被写成 null 或错误的数字，且不报错。
