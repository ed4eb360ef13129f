english: v7bdda207
title: worker 的 Python 版本不一致：executor 上是 {worker|一个版本}，driver 上是 {driver|另一个版本}
cause: PySpark 以字节码形式发送函数，而字节码在不同的 Python 版本（如 3.10 和 3.11）之间会变化。executor 启动的 Python 与 driver 的不同。
steps:
  - 把 PYSPARK_PYTHON 和 PYSPARK_DRIVER_PYTHON（或 spark.pyspark.python 和 spark.pyspark.driver.python）设为次版本号相同的 Python。
  - 单机运行时，在创建会话之前把两者都设为 sys.executable。
  - 如果节点上没有这个版本，用 --archives 分发一个环境，并把 PYSPARK_PYTHON 设为其中的 Python。
