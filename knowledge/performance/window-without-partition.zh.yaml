english: ve989f491
title: No Partition Defined for Window operation：所有行都交给了一个 task
cause: 没有 partitionBy 的窗口必须按顺序处理所有行，所以全部工作都由一个 task 完成。这只适合小数据量。
steps:
  - text: 如果是按分组计算，给窗口加上 partitionBy。
    risk: 这样排名和合计会在每个分组内计算，而不是针对所有行。
  - 如果只是需要给每行一个唯一 id，使用 monotonically_increasing_id 或 zipWithIndex。
