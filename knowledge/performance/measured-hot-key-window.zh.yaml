english: v0cbaf7a3
title: 在窗口计算中，{keys|key} 的一个取值占了数据的 {share|大部分}
cause: "{call|某个函数} 的窗口在一个 task 中对同一个 {keys|key} 的所有行排序。任何配置都拆不开窗口中的单个 key。"
steps:
  - 如果只需要每个 key 的总计或第一行，用聚合代替窗口。Spark 会用所有 task 来计算聚合。
  - 否则，按 {keys|key} 加上 {orderColumn|排序列} 的区间（例如按天）开窗，再加上之前各区间的总计。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
