english: v8bf875d9
title: 不支持 Arrow 旧版 IPC 格式：仍保留着用于 Spark 2 的配置
cause: ARROW_PRE_0_15_IPC_FORMAT=1 的作用是让较新的 pyarrow 能配合 Spark 2.3 和 2.4 使用。Spark 3 及更高版本不接受它。
steps:
  - 从代码、spark-env.sh、spark.executorEnv 和 spark.yarn.appMasterEnv 中去掉 ARROW_PRE_0_15_IPC_FORMAT。
