english: v949a0b5d
title: 应用一直处于 ACCEPTED 状态，尚未启动
cause: YARN 还没有启动 ApplicationMaster。这几行没有说明原因。常见原因是队列已满、达到队列对 ApplicationMaster 的限额，或没有资源足够的健康节点。
steps:
  - 运行 `yarn application -status ID`，或把应用 ID 发到这里。诊断信息会指出是哪项限制。
  - 在 ResourceManager UI 中查看队列的剩余容量，并运行 `yarn node -list -all` 查找不健康的节点。
  - 调小 spark.driver.memory、换一个队列，或申请调大 yarn.scheduler.capacity.maximum-am-resource-percent。
