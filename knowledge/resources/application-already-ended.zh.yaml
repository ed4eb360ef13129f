english: v6f0352ec
title: YARN 应用已经结束
cause: ApplicationMaster 失败或被终止了。这条信息没有说明原因，原因在 YARN 的诊断信息和 ApplicationMaster 的日志里。
steps:
  - 运行 `yarn application -status ID` 和 `yarn logs -applicationId ID`，或把应用 ID 发到这里。
  - 如果是因物理内存被终止，调大 spark.yarn.am.memory。如果是虚拟内存，向管理员咨询 yarn.nodemanager.vmem-check-enabled。
  - 确认各节点能连接到 spark.driver.host，并且 Java 版本与 driver 相同。
