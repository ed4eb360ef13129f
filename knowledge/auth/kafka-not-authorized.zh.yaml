english: v2e28dd0a
title: "{exception|未获授权}：Kafka 的 ACL 不允许这个客户端访问"
cause: 作业的 principal 没有针对 {name|该 topic、消费者组或操作} 的 ACL。
steps:
  - 如果是 topic，用 kafka-acls 授予 Read 和 Describe（或 Write）。
  - 如果是消费者组，把 groupIdPrefix 或 kafka.group.id 选项设为 ACL 允许的名称。默认情况下，Spark 会为每个查询创建新的组 ID。
  - 如果是消费者组，对前缀 spark-kafka-source- 授予 Read。Structured Streaming 会为每个查询创建新的组 ID。
  - text: 如果写入时出现 ClusterAuthorizationException，授予 IdempotentWrite，或把 kafka.enable.idempotence 选项设为 false。
    risk: 关闭幂等后，重试可能把同一条记录写入两次。
