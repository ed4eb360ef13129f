english: v18fba10a
title: 动态资源分配（dynamic allocation）需要 shuffle 服务或 shuffle tracking
cause: 移除空闲的 executor 会丢失它的 shuffle 文件。所以除非有办法保留这些文件，否则 Spark 不允许动态资源分配。
steps:
  - 如果节点上运行着外部 shuffle 服务，设置 spark.shuffle.service.enabled=true。
  - 或者设置 spark.dynamicAllocation.enabled=false，使用固定数量的 executor。
why:
  Keeps executors while their shuffle files are needed: shuffle 文件还有用时保留 executor
