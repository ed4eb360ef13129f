english: v6544d12e
title: repartition 之后，{keys|key} 的一个取值占了数据的 {share|大部分}
cause: 数据按 {keys|key} 分配，所以最大 key 的所有行都进入同一个 task。增加分区数拆不开单个 key。
steps:
  - 按 {keys|key} 加一个随机数做 repartition，把大 key 分散到多个 task。如果不需要同一个 key 的行在一起，就不要按 key 分区。
  - 要找出这个 key，统计 {keys|key} 每个取值的行数，再按行数排序。
