english: v3b3b8bd2
title: 一个查询把 {input|同一个数据源} 读了 {times|很多} 次
cause: union 的每个分支都会重新读取并计算自己的输入。这样的计划通常来自每次按一个值过滤的循环。
steps:
  - 只读一次数据源，把循环改成对过滤列做一次 groupBy，或改成 when() 条件。
