english: v5e55def3
title: "{exception|错误}：某个值或缓冲区超过了 JVM 数组 2 GB 的大小上限"
cause: 无论堆有多大，Java 数组最多只能容纳约 2 GB。某一行、分组、文件或序列化后的对象超过了这个大小，所以增加内存没有用。
steps:
  - 检查是否对行数特别多的 key 使用了 collect_list、concat 或 groupByKey。再加一个 key 来拆分这些分组。
  - 不要把很大的文件当作一条记录读取，wholeTextFiles、binaryFiles 和 multiLine JSON 都会这样做。请拆分文件。
  - 如果作业要序列化或收集整个分区，用 repartition 得到更多、更小的分区。
