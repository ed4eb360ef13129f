english: ve0262b26
title: 数据倾斜：stage {stageId|N} 有一个 task 的数据远多于其他 task
cause: 有一个分区比其他分区大得多。如果是在 shuffle 之后，通常是某个 key 占了大部分行；如果是在扫描时，则是有一个大文件。
steps:
  - 先解决倾斜。统计每个 join key 或分组 key 的行数，找出最大的那个。
  - text: 如果这个 key 是 null 或占位值，在这一步之前过滤掉这些行，另行处理。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
  - 否则给这个 key 加盐。对它的行做聚合，不要用 groupByKey 或 collect_list 把它们收集到一起。增加分区数拆不开单个 key。
why:
  The largest partition must fit in the heap: 堆内存必须放得下最大的分区
  One task has the whole heap: 一个 task 独占整个堆
