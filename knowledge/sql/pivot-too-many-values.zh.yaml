english: vc87c4e99
title: pivot 列的不同取值个数超过了 {limit|上限}
cause: 每个不同的取值都会变成一列。Spark 设了上限，以防选错了列。
steps:
  - 确认 pivot 的列选对了。如果把取值列表传给 pivot()，Spark 会跳过这项检查，还能少扫描一遍数据。
why:
  Allows more columns: 允许更多的列
