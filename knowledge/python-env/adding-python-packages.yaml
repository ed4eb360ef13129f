title: How to add Python packages to a job
role: warning
cause: >-
  Executors run their own Python on other machines, so pip install on the machine that submits the job does not reach
  them.
steps:
  - For your own modules and for pure Python, use --py-files with .py or .zip files.
  - >-
    For packages with native code, such as pandas, pack an environment with conda-pack or venv-pack, built on the same
    Linux as the nodes.
  - >-
    Pass it with --archives env.tar.gz#env, and set spark.pyspark.python=./env/bin/python. In client mode, also set
    spark.pyspark.driver.python to a local Python.
links:
  - title: Python package management
    url: https://spark.apache.org/docs/latest/api/python/tutorial/python_packaging.html
keywords:
  - add python package
  - install
  - pip
  - conda
  - virtualenv
  - venv
  - python library
  - dependency
  - ship
  - "--py-files"
  - "--archives"
  - numpy
  - pandas
  - python 依赖
  - 安装
  - 虚拟环境
  - 第三方库
examples:
  - how do I install a python library on the executors
  - 怎么打包python环境
