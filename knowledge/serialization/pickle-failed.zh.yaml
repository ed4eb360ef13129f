english: v972cc190
title: Cannot pickle：Python 函数引用的 {type|某个对象} 无法序列化
cause: PySpark 会把函数连同它引用的所有对象一起 pickle。如果是方法，还包括 `self`。锁、连接、客户端和 DataFrame 都无法 pickle。
confirm: 对函数用到的每个外部值调用 `pyspark.cloudpickle.dumps`，看哪一个失败。
steps:
  - 用 mapPartitions 或 foreachPartition，在函数内部创建客户端、连接或模型，每个分区一次。
  - 把 `self` 中需要的普通值复制到局部变量，函数里只用这些变量。
  - 要使用另一个 DataFrame 的数据，与它做 join，或把它 collect 之后再广播。
