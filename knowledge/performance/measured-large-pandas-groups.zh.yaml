english: ve0ddb537
title: 按 {keys|key} 分组的 {call|applyInPandas} 把整组数据加载到内存
cause: 失败的 stage 在一个 Python worker 中，把每个 {keys|key} 的所有行加载到一个 pandas DataFrame 里。批大小对此没有影响，增加分区数也拆不开单个 key。
confirm: 统计 {keys|key} 每个取值的行数，会发现 key 很少，或其中一个特别大。
steps:
  - text: 把分组变小：只选函数需要的列，分组时再加一个分片列，最后合并结果。
    risk: 只有函数能处理分组的一部分时，结果才正确。如果它依赖顺序，就按时间范围拆分。
  - 如果函数只是求和、计数、排名或求平均，改用 groupBy().agg() 或窗口函数。它们不会加载整个分组。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
why:
  Python holds the group outside the heap: Python 把分组放在堆外
  One Python worker has all of that memory: 一个 Python worker 独占这部分内存
