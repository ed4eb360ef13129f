english: v9063e0ee
title: struct 中没有这个字段：{field|查询中的名称}
cause: struct 中没有这个名称的字段。从 JSON 推断出的 schema 只包含本次运行的数据中出现过的字段。
steps:
  - 修正名称。报错信息列出了这个 struct 现有的字段。
  - 如果这个字段只是有时存在，读取时显式指定 schema。这样缺失的字段会是 null。
