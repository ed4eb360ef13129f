english: v41e50807
title: 如何给作业添加 Python 包
cause: executor 在其他机器上运行各自的 Python，所以在提交机上 pip install 对它们不起作用。
steps:
  - 自己的模块和纯 Python 包，用 --py-files 传入 .py 或 .zip 文件。
  - pandas 等含本地代码的包，用 conda-pack 或 venv-pack 打包环境，并且要在与节点相同的 Linux 上构建。
  - 用 --archives env.tar.gz#env 传入，并设置 spark.pyspark.python=./env/bin/python。client 模式下，还要把 spark.pyspark.driver.python 设为本地的 Python。
