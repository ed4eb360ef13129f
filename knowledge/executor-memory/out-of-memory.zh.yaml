english: v71320128
title: 内存溢出（OOM）：是哪部分内存不够
cause: 有三种不同的限制都被叫作内存溢出，各有各的配置。把日志或应用 ID 发过来，我会告诉你是哪一种。
steps:
  - task 中出现“Java heap space”时，调大 spark.executor.memory 或增加分区数。如果总是同一个 task 失败，找一找特别大的 key。
  - driver 上出现“Java heap space”（通常在 collect、toPandas 或广播之后）时，少往 driver 拉数据，或调大 spark.driver.memory。
  - 出现“Container killed by YARN”或退出码 137 时，调大 spark.executor.memoryOverhead。Python 用的就是这部分内存。
