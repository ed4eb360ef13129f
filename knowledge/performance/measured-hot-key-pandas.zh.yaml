english: vfa5b67dd
title: 在 {call|applyInPandas} 中，{keys|key} 的一个取值占了数据的 {share|大部分}
cause: "{call|applyInPandas} 在一个 Python worker 中，把同一个 {keys|key} 的所有行加载到一个 pandas DataFrame 里。增加分区数拆不开单个 key。"
steps:
  - text: 把分组变小：只选函数需要的列，分组时再加一个分片列，最后合并结果。
    risk: 只有函数能处理分组的一部分时，结果才正确。如果它依赖顺序，就按时间范围拆分。
  - 如果函数只是求和、计数、排名或求平均，改用 groupBy().agg() 或窗口函数。它们不会加载整个分组。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
why:
  Python holds the group outside the heap: Python 把分组放在堆外
  One Python worker has all of that memory: 一个 Python worker 独占这部分内存
