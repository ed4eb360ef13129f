english: vb99d81c7
title: "{exception|错误}：内存中的缓冲区超过了 2 GB"
cause: 某个闭包、task 结果、行或文件正被写入单个字节数组。数组不能超过 2 GB，所以增加内存没有用。
steps:
  - 在 driver 上，不要在闭包中使用大对象，也不要把它传给 parallelize。改为广播它，或从文件读取。
  - 在 task 中，用 repartition 把分区变小，并拆分特别大的行或分组。
