english: v9b86c305
title: 应用被 {user|某个人或工具} 终止（killed）
cause: YARN 收到了终止该应用的请求。请求来自 `yarn application -kill`、Kill 按钮，或 Airflow、Oozie、Livy 等达到自身超时时间的工具。
steps:
  - 向 {user|作业负责人} 询问终止的原因，或检查提交它的工具的超时设置。
  - ResourceManager 的审计日志可以看到是谁从哪个地址发出了请求。
  - 重新运行之前，检查是否留下了不完整的输出。
