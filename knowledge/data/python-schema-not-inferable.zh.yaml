english: v69ce49cc
title: PySpark 无法从这些 Python 值推断出 schema
cause: 推断 schema 时，PySpark 需要由 Python 内置类型组成的行，且每列只有一种类型。遇到空数据、全是 None 的列、NumPy 值、不是行的单个值，或文本与 NaN 混在一起时，推断会失败。
steps:
  - 给 createDataFrame 显式传入 schema。
  - 把单个值放进元组，如 (x,)。用 .item() 转换 NumPy 值，并把文本列中的 NaN 替换为 None。
