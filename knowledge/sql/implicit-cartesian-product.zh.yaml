english: vddae79c0
title: Implicit cartesian product：join 没有可用的条件，产生隐式笛卡尔积
cause: 这个 join 会把所有行两两配对。它缺少条件，或者条件恒为真，例如自连接时拿一列和它自己比较。
steps:
  - 先检查 join 条件。自连接时，给两侧都起别名。
  - 如果确实需要所有组合，写成 CROSS JOIN 或 crossJoin()，不需要任何配置。
why:
  Only if every pair is wanted; it turns this check off for all of the job's joins: 仅在确实需要所有组合时使用；它会对作业中的所有 join 关闭这项检查
