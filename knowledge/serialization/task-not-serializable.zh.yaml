english: v9e997ade
title: Task not serializable：函数引用了 {class|无法发送到 executor 的对象}
cause: Spark 会把函数连同它引用的所有对象一起发送到 executor。如果函数用到某个类的字段或方法，整个实例都会被发送。这里 {class|其中一个对象} 没有实现 Serializable。
confirm: 报错下方的“Serialization stack”列出了从函数到该对象所经过的字段。
steps:
  - 先把函数需要的值复制到局部 val，或把函数移到顶层 object 中。
  - 如果这是你自己的类且只保存普通数据，让它实现 Serializable。task 用不到的字段加上 @transient。
  - 在 mapPartitions 或 foreachPartition 内部创建客户端、解析器和 logger，或把它们声明为 `@transient lazy val`。
