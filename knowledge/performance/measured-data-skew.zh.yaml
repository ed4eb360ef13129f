english: v1005e228
title: 数据倾斜：{keys|key} 的一个取值占了 join 行数的 {share|大部分}
cause: "{keys|key} 相同的行都会进入同一个 task，所以整个作业都在等它。这个大 key 常常是 null、空值或默认值。增加分区数拆不开单个 key。"
steps:
  - 如果改配置还不够，就给 key 加盐：把大表一侧打散到 16 个值上，另一侧为每个值复制一份。
  - 较小一侧的大小为 {smallSide|未知}。如果每个 executor 都放得下，改为对它使用 broadcast()，这样就没有 shuffle 了。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
why:
  Lets Spark split the skewed partitions of a join: 让 Spark 可以拆分 join 中倾斜的分区
  Splits the skewed partitions of a join: 拆分 join 中倾斜的分区
  Splits a skewed join even where that takes another shuffle: 即使要多一次 shuffle，也拆分倾斜的 join
  The large partition is below the size at which Spark splits one: 这个大分区还没达到 Spark 的拆分阈值
  The size of the pieces: 拆分后每份的大小
