english: ve2002a9a
title: FetchFailedException：shuffle 块提前结束
cause: task 只收到了 shuffle 块的一部分。shuffle 数据量大而分区少时，这种情况很常见。
confirm: Spark UI 显示，该 stage 每个 task 读取的 shuffle 数据远超 128 MB。
steps:
  - 每个分区保持在 128 MB 左右。如果算出的分区数接近 2000，就用 2001。超过 2000 时，Spark 保存块大小占用的内存更少。
  - 在 shuffle 之前过滤行、裁剪列。RDD 代码则调大 spark.default.parallelism。
why:
  Less data in each task: 每个 task 处理的数据更少
