english: v0477dd36
title: SPARK-5063：task 中使用了 SparkContext、RDD 或 DataFrame
cause: 只有 driver 才能发起 Spark 计算。在 executor 上运行的函数用到了会话或另一个数据集，可能是通过 `self` 或全局变量。
steps:
  - 用 join 代替函数内部的这种用法，或把小数据集收集到 driver 上再广播。
  - 把函数移出持有会话的类。不要在 executor 会导入的模块的顶层创建会话。
