english: ved4675f4
title: Spark 无法连接到 standalone master（{exception|没有响应}）
cause: master 没有运行、URL 有误，或者它因为运行的 Spark 版本不同而关闭了连接。
confirm: 在 driver 所在机器上运行 `nc -vz HOST 7077` 失败，或者 master 当时的日志中有报错。
steps:
  - 从 master 网页的顶部复制 spark://HOST:7077 这个 URL。确认名称能够解析，端口已经开放。
  - 客户端和集群使用相同的 Spark 和 Scala 版本。
