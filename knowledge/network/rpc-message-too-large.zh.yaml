english: vf4095e76
title: 序列化后的 task 或消息超过了 spark.rpc.message.maxSize
cause: driver 把每个 task 作为一条消息发送。task 里带有数据时就会过大，这些数据来自对大型本地集合调用 parallelize 或 createDataFrame，或来自函数用到的变量。
steps:
  - 要避免 task 过大，把数据写入文件再用 Spark 读取，或使用广播变量。
  - 或者给 parallelize 指定更多分片，让每个 task 带的数据更少。
  - 如果报错说的是 map output statuses，减少 shuffle 分区数。
why:
  Lets the task through: 让 task 能够发出
