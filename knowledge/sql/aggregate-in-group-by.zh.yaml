english: v62bdaa2e
title: GROUP BY 中不允许使用聚合函数
cause: GROUP BY 列出的是分组的 key。sum、count 等聚合在分组之后才计算，所以不能作为 key。
steps:
  - 从 GROUP BY 中去掉聚合。如果用的是位置序号，如 GROUP BY 1, 2，确认每个序号都指向 select 列表中的 key。
  - 要按聚合的结果分组，先在子查询中算出它。
