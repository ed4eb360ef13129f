english: v53d12495
title: Python worker exited unexpectedly：Python worker 意外退出（崩溃）
cause: Python 进程还没来得及发出 traceback 就结束了。它可能因内存超限被杀、在本地库中崩溃，或者没能启动。原因在 executor 的 stderr 或节点的内核日志里。
steps:
  - 查看 executor 的 stderr 中紧挨着这个错误之前的内容，找一找“Killed”、段错误（segmentation fault）或导入错误。
  - 如果只在大分区上失败，调大 spark.executor.memoryOverhead、增加分区数，或调小 spark.sql.execution.arrow.maxRecordsPerBatch。
  - 如果每个 task 都立即失败，把 PYSPARK_PYTHON 设为当前 Spark 支持的 Python 版本。在 Windows 上，很多 Spark 版本搭配 Python 3.12 及以上会崩溃，请使用 3.11。
  - 设置 spark.python.worker.faulthandler.enabled=true，可以得到本地代码崩溃时的 traceback。
