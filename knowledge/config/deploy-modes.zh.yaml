english: va8cc2b01
title: 用 client 模式还是 cluster 模式
cause: client 模式下，driver 运行在提交作业的进程里；cluster 模式下，它运行在 YARN 容器里。两种模式下 executor 都运行在容器里。
steps:
  - 定时作业使用 --deploy-mode cluster。这样即使提交机停机，作业也会继续运行，YARN 还会保留 driver 的日志。
  - shell 和 notebook 使用 client 模式。这类作业即使 driver 失败，YARN 也会显示为成功。
  - cluster 模式下，driver 读不到提交机上的文件，要用 --files 分发。
