english: v896c1bb2
title: 无法广播这张表：它超过了大小上限
cause: Spark 限制了广播表的大小和行数。增加内存不会改变这个上限。是 broadcast() hint 强制使用了这种 join，或者 Spark 估算的大小偏低。
steps:
  - 如果代码对这张表使用了 broadcast() 或 /*+ BROADCAST */ hint，去掉它。阈值配置对 hint 无效。
  - text: 没有等值条件的 join 仍可能使用广播，带子查询的 NOT IN 也是如此。加上等值条件，或改用 NOT EXISTS。
    risk: 列中含有 null 时，NOT EXISTS 返回的行与 NOT IN 不同。
  - 对这张表执行 ANALYZE TABLE，让 Spark 能更准确地估算大小。
why:
  Stops automatic broadcasts, but not a broadcast() hint: 关闭自动广播，但对 broadcast() hint 无效
