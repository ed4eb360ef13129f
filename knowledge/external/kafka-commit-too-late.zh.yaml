english: vb61cf828
title: CommitFailedException：Kafka 消费者组已经再平衡
cause: 这个消费者还没提交 offset，就被 Kafka 移出了消费者组。通常是某个批次的耗时超过了 max.poll.interval.ms。
confirm: Streaming UI 显示有批次的耗时超过 max.poll.interval.ms（默认 5 分钟）。
steps:
  - 在 Kafka 参数中调大 max.poll.interval.ms 和 session.timeout.ms，或用 spark.streaming.kafka.maxRatePerPartition 减小批次。
  - 确认没有其他作业使用相同的 group.id。
