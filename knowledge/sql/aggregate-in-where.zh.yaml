english: vb3763042
title: WHERE 子句中含有聚合函数、窗口函数或生成器函数
cause: WHERE 和 filter() 每次只看一个输入行，而且发生在分组和窗口计算之前。
steps:
  - 要按聚合结果过滤，使用 HAVING，或在 agg() 之后调用 filter()。
  - 对于窗口函数或 explode，先把它算成一列，再在外层查询中按这一列过滤。
