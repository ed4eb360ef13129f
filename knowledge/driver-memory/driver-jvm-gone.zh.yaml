english: v788e1708
title: "{exception|连接断开}：driver 的 JVM 已停止或没有响应"
cause: Python 或 R 进程与 driver 的 JVM 断开了连接。JVM 已崩溃、被终止或被停止。最常见的原因是 driver 内存不足。
steps:
  - 在这条报错上方或 notebook 服务器的控制台中查找 OutOfMemoryError 或崩溃报告。
  - 如果是内存问题，避免对大量数据使用 collect() 和 toPandas()，或在 JVM 启动前调大 spark.driver.memory。
  - 重启内核或进程。旧的会话无法再使用。
