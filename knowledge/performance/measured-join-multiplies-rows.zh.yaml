english: vc7de50b7
title: 按 {keys|key} 做的 join 让行数膨胀到 {factor|很多} 倍
cause: 这个 join 产生了 {after|很多} 行，而其中一侧只有 {before|少量} 行，因为 {keys|key} 的值在两侧都有重复。每一行都会与 key 相同的所有行配对。任何配置都解决不了。
steps:
  - text: 在 join 之前，让维表一侧每个 key 只有一行：补上漏掉的 join 列，或对这一侧做聚合，或每个 key 只保留当前有效的那一行。
    risk: 结果的行数会变少。请确认每个 key 该保留哪一行。
  - 如果确实需要所有组合，且只是求和或计数，先按 key 分别聚合两侧，再 join 聚合结果。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
