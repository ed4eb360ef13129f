english: vd10b2108
title: Python worker 启动失败或未能回连
cause: Spark 启动了 Python，但没有得到有效的响应。Python 不存在或已损坏、无法导入 pyspark，或者在 Spark 等待端口号时输出了其他文本。
confirm: 在该节点上，用 `-c "import pyspark"` 运行 PYSPARK_PYTHON 指定的 Python。它必须成功，且没有任何输出。
steps:
  - 把 PYSPARK_PYTHON（spark.pyspark.python）设为可用的 Python 的完整路径。在 Windows 上使用 sys.executable，因为 `python` 往往只会打开 Microsoft Store。
  - 查看 executor 的 stderr，看看 Python 输出了什么。
  - 去掉 sitecustomize.py 和包装脚本中的 print 调用。确认没有防火墙拦截到 127.0.0.1 的连接。
