english: v9635d54b
title: OutOfMemoryError：task 构建一个很大的行或分组时堆内存耗尽
cause: 一行或一个数组必须能整个放进堆里。对行数极多的 key 做 collect_list 会产生这样的行，对很长的区间调用 sequence() 也一样。增加分区数拆不开单独一行。
confirm: 每次尝试都是同一个 task 失败，而且某个 key 或区间比其他的大得多。
steps:
  - 如果是 collect_list 或 collect_set，用 `df.groupBy(key).count()` 找出最大的 key。按更多的列分组，或改用不保留所有值的聚合。
  - 如果是 sequence() 或 array_repeat()，检查输入中最大的区间，看看有没有 9999 年的结束日期。
why:
  More heap for each task: 每个 task 有更多堆内存
  Fewer tasks share the heap: 共用堆内存的 task 更少
