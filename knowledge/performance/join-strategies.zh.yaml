english: vd5eb282f
title: 如何让 join 更快
cause: Spark 会把较小的一侧广播到每个 executor，否则就对两侧做 shuffle 和排序。条件里没有等值 key 时，它要比较每一对行。
steps:
  - 在 join 之前过滤行、裁剪列。用 explain() 查看 Spark 选了哪种 join。
  - 如果一侧小于约 100 MB，对它使用 broadcast()，或调大 spark.sql.autoBroadcastJoinThreshold。
  - 如果少数 task 慢得多，说明某个 key 占了大部分行。开启 spark.sql.adaptive.enabled，或给这个 key 加盐。
  - 如果计划中有 BroadcastNestedLoopJoin 或 CartesianProduct，加上一个等值 key。
