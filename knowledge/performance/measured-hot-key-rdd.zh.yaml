english: ve7698306
title: "{call|groupByKey} 把一个 key 的所有值集中到一个 task"
cause: 同一个 key 的所有值都必须经过一个 task，通常还得放进它的内存。增加分区数拆不开单个 key。
confirm: 某个 key 的值远多于其他 key，或者总共只有几个 key。
steps:
  - 改用 reduceByKey 或 aggregateByKey。它们在 shuffle 之前先合并，不保留列表。
  - 要找出最大的 key，对抽样数据调用 countByKey。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
why:
  The largest group must fit in the heap: 堆内存必须放得下最大的分组
  One task has the whole heap: 一个 task 独占整个堆
