english: ve9c40a8c
title: Cannot run program {python|python}：Python 不存在或不可执行
cause: Spark 会在每个运行 driver 或 task 的节点上启动 PYSPARK_PYTHON 指定的程序。在这个节点上，该程序不存在或无法运行。
steps:
  - 把 PYSPARK_PYTHON（spark.pyspark.python）设为每个节点上都存在的路径。单机运行时，设为 sys.executable。
  - 使用 `--archives env.tar.gz#env` 时，路径是 ./env/bin/python。venv 只是链接到它的基础 Python，所以节点上也要有那个 Python。
  - cluster 模式下，还要设置 spark.yarn.appMasterEnv.PYSPARK_PYTHON，并且不要设置 PYSPARK_DRIVER_PYTHON。
  - 如果报“Permission denied”，给作业的用户加上该文件及其各级目录的读和执行权限。
