english: v834d7eb3
title: 作业要覆盖的表或路径同时也在被读取
cause: Spark 写入之前会删除旧文件，但查询还需要读取它们，所以 Spark 拒绝执行。缓存并不能让这种做法变得安全。
steps:
  - 把结果写到中间表或中间路径。成功之后，再用这份副本替换原数据。
  - text: 或者在写入之前对结果调用 checkpoint()。
    risk: 如果随后写入失败，原数据已经没有了。
  - Delta、Iceberg 和 Hudi 表没有这个限制。
