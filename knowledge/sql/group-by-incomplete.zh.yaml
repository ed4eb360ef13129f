english: v0d28c709
title: 选取的某一列既不在 GROUP BY 中，也不在聚合函数内
cause: 每个分组会变成一行，所以每个输出列都必须是分组 key 或该分组的聚合结果。
steps:
  - 把这一列加入 GROUP BY，或放进 max、first 等聚合函数中。
  - 要保留每一行，使用窗口函数，例如 sum(x) OVER (PARTITION BY key)。
