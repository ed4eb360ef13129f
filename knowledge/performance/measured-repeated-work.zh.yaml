english: v1a5c9c8f
title: 同样的计算做了 {times|好几} 次，没有缓存
cause: count、write 等每个 action 都会从 {input|数据源} 重新计算它的 DataFrame。重复执行 {work|这部分计算} 花了 {time|大量运行时间}。
steps:
  - 对这些 action 共用的 DataFrame 调用 persist，位置在耗时的步骤之后、第一个 action 之前。
  - 如果这些 action 在遍历各个取值的循环里，改用一次 groupBy，或一次带 partitionBy 的写入。
