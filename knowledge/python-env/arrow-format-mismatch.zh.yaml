english: vf6175de7
title: Arrow 中出现 IllegalArgumentException：pyarrow 对 Spark 2 来说太新
cause: pyarrow 0.15 修改了 Arrow 的流格式。Spark 2.3 和 2.4 中的 Arrow 库无法读取新格式。
steps:
  - 在 Spark 2 上，设置 spark.executorEnv.ARROW_PRE_0_15_IPC_FORMAT=1，并为 driver 导出 ARROW_PRE_0_15_IPC_FORMAT=1。
  - 在 cluster 模式下，还要设置 spark.yarn.appMasterEnv.ARROW_PRE_0_15_IPC_FORMAT=1。
  - 或者安装 pyarrow 0.14.1，或升级到 Spark 3。
