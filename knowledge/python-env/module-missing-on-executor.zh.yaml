english: vcb1f0c7f
title: No module named {module|（见报错信息）}：executor 上缺少这个模块
cause: 每个 executor 都在自己的 Python 中导入函数用到的模块。即使 driver 上有 {module|这个模块}，executor 的 Python 里也没有。
steps:
  - 如果是你自己的代码，把包打成 zip，用 --py-files（spark.submit.pyFiles）分发，或调用 sc.addPyFile。
  - 如果是第三方库，在每个节点上 pip install。或者用 conda-pack 或 venv-pack 打包环境，再用 --archives 分发。
  - 如果已经安装，把 PYSPARK_PYTHON（spark.pyspark.python）设为那个环境的 Python。
