english: v89d5c89e
title: 带子查询的 NOT IN 以嵌套循环方式执行
cause: NOT IN 必须把 null 当作可能的匹配，所以 Spark 要把一侧的每一行与另一侧的每一行比较。任何配置都解决不了。
steps:
  - text: 改用 NOT EXISTS 或 left anti join，Spark 会按等值 key 执行它们。
    risk: 子查询中有 null 时不再排除所有行，而且自身 key 为 null 的行会被保留。
