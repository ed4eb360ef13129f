english: v411b86bc
title: 无法合并不兼容的数据类型：某一列有两种不同的类型
cause: 合并 schema 可以增加列，但不能改变列的类型。某个写入方用了另一种类型，常见原因是它根据每天的数据推断 schema。
steps:
  - 写入之前把这一列 cast 成现有的类型，并用显式的 schema 读取源数据。
  - 如果现有文件的类型已经不一致，分组分别读取，cast 成同一类型，再用 union 合并。
  - text: 要修改 Delta 表中的类型，用 mode("overwrite") 和 overwriteSchema=true 选项重写它的全部数据。
    risk: 这会替换表的所有行和 schema。
