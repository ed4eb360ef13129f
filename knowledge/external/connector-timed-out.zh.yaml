english: v1fc6db18
title: "{exception|超时}：数据库或其他外部系统没有及时响应"
cause: 连接器自身的超时结束了等待。请求太慢、服务端过载，或者作业访问不到它。Spark 的网络超时配置在这里不起作用。
confirm: 服务端的日志显示当时有慢请求；如果作业访问不到它，则完全没有请求。
steps:
  - 调大连接器的超时时间。大多数 JDBC 驱动是 socketTimeout，ClickHouse 是 socket_timeout，Elasticsearch 是 es.http.timeout。
  - 让每个请求更小：使用更小的批次，或把读取拆成更多分区。
  - 如果从来没有请求成功过，检查地址或连接字符串，并确认 driver 和 executor 能访问到服务端。
