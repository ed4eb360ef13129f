title: "Out of memory (OOM): which memory ran out"
role: warning
cause: >-
  Three different limits are called out of memory, and each has its own setting. Send the log or the application id,
  and I will say which one it is.
steps:
  - >-
    For "Java heap space" in a task, raise spark.executor.memory, or use more partitions. If the same task always
    fails, look for one very large key.
  - >-
    For "Java heap space" on the driver, usually after collect, toPandas or a broadcast, bring less data to it, or
    raise spark.driver.memory.
  - For "Container killed by YARN" or exit code 137, raise spark.executor.memoryOverhead. Python uses that memory.
links:
  - title: "Spark tuning guide: memory"
    url: https://spark.apache.org/docs/latest/tuning.html#memory-tuning
keywords:
  - out of memory
  - OOM
  - OutOfMemoryError
  - memory error
  - not enough memory
  - 内存溢出
  - 内存不足
  - 内存不够
examples:
  - my job runs out of memory
  - the job died with an OOM
  - 作业OOM了
