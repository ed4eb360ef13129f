english: v32910ac2
title: 按 {keys|key} 分组的 {call|聚合} 把整组数据放在内存里
cause: 失败的 stage 把每个 {keys|key} 的所有值合成一行。一个 task 最多同时持有 128 个这样的分组，而且无法把单个分组写到磁盘。增加分区数拆不开单个 key。
confirm: 统计 {keys|key} 每个取值的行数，会发现 key 很少，或其中一个特别大。
steps:
  - text: 不要把一个 key 的所有值放在一行里。改用不保留列表的聚合，或把每个 key 拆成几份。
    risk: 拆分后，结果中每个 key 会有多行。
  - 去重计数用 countDistinct，中位数或百分位数用 percentile_approx，取前几行用窗口函数 row_number。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
why:
  The groups of one task must fit in the heap: 堆内存必须放得下一个 task 的所有分组
  One task has the whole heap: 一个 task 独占整个堆
