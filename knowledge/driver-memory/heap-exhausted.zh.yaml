english: v23cc1b93
title: OutOfMemoryError：driver 或某个 executor 的堆内存耗尽
cause: 某个 JVM 需要的堆内存超过了上限。从这段文本看不出是 driver 还是 executor。
confirm: 报错之前的几行能看出是哪个进程；出现“Lost task”或“Exception in task”说明是 executor。
steps:
  - 如果是 driver（local 模式下一定是），把 spark.driver.memory（--driver-memory）加倍。避免对大量数据使用 collect 和 toPandas。
  - 如果是 executor，把 spark.executor.memory 加倍，并增加分区数。
  - 把报错之前的几行和堆栈发给我，可以得到确切的答案。
