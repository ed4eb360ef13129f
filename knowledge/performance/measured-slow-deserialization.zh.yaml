english: v2900e54e
title: stage {stageId|N} 的 task 反序列化很慢
cause: 按中位数计，stage {stageId|N} 的 task 反序列化用了 {unpacking|很长时间}，运行用了 {running|较短时间}。它的函数引用了 driver 上的一个大对象，每个 task 都要重建它。
steps:
  - 广播这个对象，并在函数内部而不是在 driver 上读取广播变量的值。
  - 如果函数用到所在类的字段，把该字段复制到局部变量，避免捕获整个实例。
