english: v453434b4
title: 记录格式错误：某条记录与 schema 不符
cause: 在 FAILFAST 模式下，一条坏记录就会让作业失败。这条记录的字段太少或太多，或者某个值的类型不对。
confirm: 把报错信息或最后一个“Caused by”中的记录与 schema 对比。
steps:
  - 修正 schema 或读取选项，使它们与记录相符。对于 CSV，检查 header、sep、quote、escape 和 multiLine。
  - text: 要在遇到坏记录时继续运行，使用 PERMISSIVE 模式并加上 _corrupt_record 列，再统计该列有值的行数。
    risk: 无法解析的字段会变成 null。DROPMALFORMED 模式会丢弃这些行，且不报错。
