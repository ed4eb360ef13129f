english: v8e847b83
title: Python 代码中出现 {exception|异常}
cause: 这个错误由 Python 抛出，位置在作业的代码或它调用的库中。
steps:
  - 在 traceback 中找到你自己的那一行（{userFrame|这段文本中没有}），检查它传入的值和类型。
  - 如果是在 UDF 中运行的，收集几行数据直接调用这个函数。要包含 null 和空字符串。
  - 如果代码没有改过，检查是否有某个库的版本变了。
