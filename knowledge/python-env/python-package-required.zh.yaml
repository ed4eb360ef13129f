english: vb90119ae
title: PySpark 需要安装 {package|某个包}，版本不低于 {version|（见报错信息）}
cause: pandas UDF、toPandas() 和 Spark Connect 需要一些 `pip install pyspark` 不会安装的包。这个 Python 里没有 {package|该包}，或者版本太旧。
steps:
  - 在 driver 和每个 executor 上用 pip install 安装 {package|该包}，版本不低于报错信息中的要求。
  - 如果已经安装，把 PYSPARK_PYTHON 设为那个环境的 Python。
