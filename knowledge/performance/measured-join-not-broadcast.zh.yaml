english: vb39e4d36
title: 按 {keys|key} 做 join 时 shuffle 了 {largeSide|一张大表}，而另一侧只有 {smallSide|一张小表}
cause: 虽然每个 executor 都放得下较小的一侧，Spark 仍对两侧做了 shuffle 和排序。可能是广播被关闭了，这一侧超过了阈值，或者 hint 指定了这种 join。
steps:
  - 广播较小的一侧，并去掉 merge 或 shuffle hint。这样较大的一侧就不需要 shuffle。
