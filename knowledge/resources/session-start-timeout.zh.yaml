english: v070b1711
title: Spark 会话没有及时启动，或在启动时失败（{exception|超时}）
cause: Livy、Hive 或 Kyuubi 提交了应用，但应用没有回应。最常见的原因是队列已满，或者 spark-submit 或 driver 在启动时失败。
confirm: YARN 显示应用处于 ACCEPTED 或 FAILED 状态，或者网关的日志中有 spark-submit 的报错。
steps:
  - 在 YARN 中找到这个应用。如果它一直停在 ACCEPTED，换一个有空闲容量的队列，或少申请一些资源。如果它失败了，查看它的日志。
  - 如果只是启动慢，调大 livy.server.yarn.app-lookup-timeout、hive.spark.client.server.connect.timeout 或 kyuubi.session.engine.initialize.timeout。在 sparkmagic 中，调大 livy_session_startup_timeout_seconds。
