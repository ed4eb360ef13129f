english: v7ea8bbb3
title: "{exception|ImportError}：Python 导入失败"
cause: Python 无法加载某个模块。
steps:
  - 在出错的节点上，用 PYSPARK_PYTHON 指定的 Python 尝试同样的 import。
  - 如果模块在 --py-files 传入的文件中，确认它是完整的 zip 文件。
