title: "How to size executors: their number, cores and memory"
role: warning
cause: >-
  An executor runs one task on each core, and these tasks share its heap. Its container is the heap plus the overhead,
  and must fit on a node.
steps:
  - >-
    Start with spark.executor.cores=4 and 2 to 4 GB of spark.executor.memory for each core. For PySpark, add about 1
    GB of spark.executor.memoryOverhead for each core.
  - >-
    Choose spark.executor.instances (--num-executors) so that the largest stage has two to four tasks for each core.
    More executors than that stay idle.
  - >-
    If the load varies, set spark.dynamicAllocation.enabled=true, with a spark.dynamicAllocation.maxExecutors that
    fits your queue.
  - Leave a core and a few GB on each node for YARN and the system.
links:
  - title: Running Spark on YARN
    url: https://spark.apache.org/docs/latest/running-on-yarn.html
keywords:
  - executor size
  - sizing
  - number of executors
  - num-executors
  - executor cores
  - executor memory
  - resources
  - dynamic allocation
  - executor 数量
  - 资源配置
  - 设置多少
  - 核数
  - 内存设置
examples:
  - how many executors and cores do I need
  - how much memory should each executor have
  - executor个数和内存怎么配置
