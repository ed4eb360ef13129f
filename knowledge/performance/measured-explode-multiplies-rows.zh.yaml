english: v303098d2
title: "{call|explode} 让行数膨胀到 {factor|很多} 倍"
cause: 每个元素都变成一行，并带上其他列的副本，而且都留在读取原始行的那个 task 里。Spark 是按膨胀之前的数据量划分这些 task 的。
steps:
  - 先用数组函数过滤或聚合数组，只 explode 剩下的部分。先去掉很宽的列。
  - 先后 explode 两个数组时，每一对元素都会变成一行。如果它们按位置一一对应，使用 arrays_zip。
  - 如果所有行都需要，在 explode 之前 repartition。
