english: v2b9e8e67
title: 数据的列数与目标不一致
cause: 查询的列或字段比表多或少。INSERT 和 insertInto 按位置匹配列，分区列排在最后。saveAsTable 和 writeTo 按名称匹配。
steps:
  - 按表的列顺序选取与表完全一致的列。对比 DESCRIBE TABLE 和 printSchema() 的输出。
  - 如果表应该有这个新列，先用 ALTER TABLE ADD COLUMNS 添加它。
