english: v982c6cd8
title: 配置中的 State Store Provider 类无效
cause: spark.sql.streaming.stateStore.providerClass 指定的类不是状态存储的 provider。checkpoint 没有损坏。
steps:
  - 修正 spark.sql.streaming.stateStore.providerClass，或去掉它以使用默认值。RocksDB 对应的类是 org.apache.spark.sql.execution.streaming.state.RocksDBStateStoreProvider。
