english: vdab8273d
title: 条件中含 OR 的 join 以嵌套循环方式执行
cause: 条件 {condition|（含 OR）} 中没有等值 key，所以 Spark 要把一侧的每一行与另一侧的每一行比较。任何配置都解决不了。
steps:
  - 为 OR 的每个分支各做一次 join，再合并结果。第二次 join 要排除第一次已经找到的组合。
  - 如果是外连接，用 anti join 补上没有匹配的行。
