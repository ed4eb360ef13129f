english: v9199845c
title: 等待超时（{exception|TimeoutException}）
cause: 某个操作没有在时限内完成。从堆栈可以看出是哪段代码在等待。
steps:
  - 如果堆栈中有 Kafka、Event Hubs 等连接器，检查它的地址或连接字符串，并确认集群能访问到它。
  - 如果堆栈中有 BroadcastExchange，调大 spark.sql.broadcastTimeout。如果有 RpcTimeout，调大 spark.network.timeout。
  - 如果是你自己调用的 Await.result 或 get，调大那个超时时间，并检查它所等待的操作。
