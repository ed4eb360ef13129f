english: vff42467e
title: Offsets out of range：作业需要的 Kafka offset 已不存在
cause: 作业还没读到这些记录，它们就被 Kafka 的保留策略删除了。或者 topic 被重建过，保存的 offset 属于旧 topic。
steps:
  - text: 要从仍然存在的 offset 继续，设置数据源选项 failOnDataLoss=false。
    risk: 缺失的记录永远不会被处理，以后再丢数据也只会有警告。
  - text: 如果 topic 被重建过，使用新的 checkpoint 启动并设置 startingOffsets。使用 DStream 时，重置已保存的 offset（auto.offset.reset）。
    risk: 查询会丢失状态，并可能跳过或重复处理记录。
  - 让 topic 的 retention.ms 长于最长的停机时间，并监控流的消费延迟。
