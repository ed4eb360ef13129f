english: vb26c3b4b
title: 在 {call|聚合} 中，{keys|key} 的一个取值占了数据的 {share|大部分}
cause: "{call|这个聚合} 把同一个 {keys|key} 的所有值放进一行，这一行必须能放进一个 task 的堆内存。增加分区数拆不开单个 key。"
steps:
  - text: 不要把一个 key 的所有值放在一行里。改用不保留列表的聚合，或把每个 key 拆成几份。
    risk: 拆分后，结果中每个 key 会有多行。
  - 去重计数用 countDistinct，中位数或百分位数用 percentile_approx，取前几行用窗口函数 row_number。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
why:
  The largest group must fit in the heap about three times: 堆内存要能放下最大分组的约三倍
  One task has the whole heap: 一个 task 独占整个堆
