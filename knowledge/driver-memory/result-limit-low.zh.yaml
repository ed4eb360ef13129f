english: v4f817222
title: 结果大小超过了 spark.driver.maxResultSize，而它只设成了 {limit}
cause: task 最多只能向 driver 发送 {limit}，远低于 Spark 默认的 1 GB。Spark 达到上限就停止了，所以完整的结果可能还要大好几倍。
steps:
  - 如果结果还在不断变大，用 df.write 写出，而不是用 collect 或 toPandas。
why:
  Lets the result through: 让结果能够返回
