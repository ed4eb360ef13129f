english: vc80c7d14
title: "{exception|PicklingError}：Python 函数引用了 DataFrame 或其他 JVM 对象"
cause: DataFrame、Column、会话、Spark ML 模型和 JVM logger 只存在于 driver 上。函数直接或通过 `self` 用到了其中之一，所以 PySpark 无法发送它。
steps:
  - 要使用另一个 DataFrame 的数据，与它做 join，或收集它的行再广播。
  - 把需要的普通值从 `self` 复制到局部变量。在函数内部使用 Python 的 logging 模块。
  - 在 foreachBatch 中，用 `df.sparkSession` 从当前批次获取会话。
