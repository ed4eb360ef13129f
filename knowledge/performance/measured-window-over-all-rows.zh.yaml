english: v71ae493e
title: 没有 partitionBy 的窗口把 {rows|所有} 行放进了一个 task
cause: "{call|这个函数} 要基于所有行计算，所以 Spark 把它们移到同一个分区。任何配置都无法拆分它。"
steps:
  - 改用聚合来计算这个值（聚合会在所有 task 中运行），再把得到的那一行 join 回原数据。
