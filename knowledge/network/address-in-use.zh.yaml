english: vf13b2fec
title: 无法打开端口（{exception|地址已被占用}）
cause: 进程无法监听某个端口。异常后面的文字是操作系统给出的原因。
steps:
  - 如果地址已被占用，用 `ss -ltnp` 找到占用端口的进程。停止它，或换一个端口。
  - 不要给 executor 指定固定的 JMX、调试或指标端口，因为一台主机上可能运行多个 executor。对于 Spark 自己的端口，调大 spark.port.maxRetries。
