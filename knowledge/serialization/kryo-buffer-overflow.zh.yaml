english: vd0993f0a
title: Kryo buffer overflow：单个对象超过了缓冲区大小
cause: Kryo 把每条记录或 task 结果写入一个缓冲区，而这一条超过了缓冲区上限。“required”后的数字只是最后一次写入的大小，不是对象的大小。
steps:
  - 上限不能超过 2047m。如果已经接近这个值，就要把对象变小：在 collect 之前增加分区数，并避免特别大的分组和广播。
why:
  Room for the largest object: 放得下最大的对象
