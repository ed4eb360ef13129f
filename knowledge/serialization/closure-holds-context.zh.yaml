english: ved2e4018
title: NotSerializableException：task 引用了 {class|SparkContext}
cause: 这个上下文对象只存在于 driver 上。要在 executor 上运行的函数用到了它，或者函数所属的类把它保存在字段里。
steps:
  - 给这个字段加上 @transient，并把函数需要的值复制到局部 val。
  - 不要在 task 内部创建 RDD 或 DataFrame。改用 join，或把数据 collect 之后再广播。
