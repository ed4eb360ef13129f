english: vcfb8bb37
title: 窗口函数的用法不被 Spark 允许
cause: 窗口函数需要 OVER 子句。排名函数、lag 和 lead 还需要 ORDER BY，且不能指定窗口范围（frame）。窗口不接受 DISTINCT，也不能用在 WHERE 或 HAVING 中。
steps:
  - 对于 row_number、rank、lag 或 lead，给窗口加上 orderBy，并去掉 rowsBetween 或 rangeBetween。
  - 对聚合函数或排名函数本身调用 over()，而不是对包在它外面的表达式调用。
  - 要按结果过滤，先把它算成一列，再在外层查询中过滤。
  - 要做去重计数，使用 size(collect_set(x).over(window))。
