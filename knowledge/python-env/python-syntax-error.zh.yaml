english: vb7bb1d41
title: "{exception|SyntaxError}：Python 无法解析 {userFrame|某个源文件}"
cause: 文件有语法错误，或者所用的语法对运行它的 Python 来说太新。集群节点上的 Python 往往比你的机器上的旧。
confirm: 分别用你的 Python 和集群的 Python 对这个文件运行 `python -m py_compile`。
steps:
  - 如果文件在你的机器上能运行，把 PYSPARK_PYTHON（spark.pyspark.python）设为集群上相同版本的 Python。
  - 否则修正 {userFrame|traceback 中那一行} 的语法。
