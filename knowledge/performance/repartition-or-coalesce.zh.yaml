english: v67fbd166
title: 用 repartition 还是 coalesce
cause: repartition 对所有行做 shuffle，可以得到任意数量的均匀分区。coalesce 只合并分区，不需要 shuffle，所以它之前的步骤也会在更少的 task 中运行。
steps:
  - 小幅减少分区数时（例如过滤之后）用 coalesce。避免在繁重的计算之后使用 coalesce(1)。
  - 要增加分区数、让分区均匀，或在写入前把相同的 key 放到一起，用 repartition。
  - partitionBy 是另一回事：它决定输出的目录，而不是 task 的数量。
