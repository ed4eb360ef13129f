english: vbaf4ce0f
title: 没有 partitionBy 的窗口把 {rows|所有} 行放进了一个 task
cause: "{call|这个函数} 要基于按 {order|某列} 排序的所有行计算，所以 Spark 把它们移到同一个分区。任何配置都无法拆分它。"
steps:
  - 如果需要全局顺序，把数据分成若干区间，在每个区间内开窗，再加上之前各区间的计数或总和。
  - text: 如果只需要在每个客户、每天或其他 key 的范围内计算，加上 partitionBy。
    risk: 这样每个 key 的数值都会从头算起。
  - 如果只需要唯一 ID，使用 monotonically_increasing_id()。
