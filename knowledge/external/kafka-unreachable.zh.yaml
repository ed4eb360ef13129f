english: v4c576bf2
title: "{exception|超时}：Kafka broker 没有响应"
cause: 客户端没有从 Kafka 获取到元数据。bootstrap 地址有误、broker 对外公布的名称作业访问不到、安全协议不对，或者 topic 不存在。
confirm: 在同一个节点上用相同的配置运行 `kafka-topics --describe` 也会失败，或者找不到这个 topic。
steps:
  - 检查 kafka.bootstrap.servers。driver 和 executor 还必须能访问到 broker 的 advertised.listeners 中的每个名称。在 Docker 中不要使用 localhost。
  - 把 kafka.security.protocol 设为监听器所用的协议，例如 SSL 或 SASL_SSL。
  - 确认 topic 存在。
