english: v1e1c47fc
title: No module named {module|（见报错）}：Python 找不到这个模块
cause: 执行这条 import 的 Python 中没有 {module|该模块}。在 cluster 模式下，driver 使用的是集群节点上的 Python，而不是提交作业的机器上的 Python。
steps:
  - 如果是第三方库，用 pip install 把它装到运行 driver 的 Python 中，或用 --archives 分发打包好的环境。
  - 如果是你自己的代码，用 --py-files（spark.submit.pyFiles）分发。包目录必须位于 zip 文件的顶层。
  - 如果已经安装，把 PYSPARK_PYTHON（spark.pyspark.python）设为那个环境的 Python。
  - 在 cluster 模式下，用 spark.yarn.appMasterEnv.PYSPARK_PYTHON 设置 driver 的 Python。
