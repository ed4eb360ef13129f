english: v78988aa3
title: OutOfMemoryError：driver 执行 toPandas 时堆内存耗尽
cause: toPandas 会把所有行拉到 driver。这次调用没有使用 Arrow，数据是逐行转换的，所需内存多得多。
steps:
  - Arrow 要求 driver 上装有 pyarrow 包。使用 Arrow 后，数组列会变成 NumPy 数组，而不是 list。
  - 只选需要的列，并在 toPandas 之前先在 Spark 中聚合。如果是为了保存数据，改用 df.write。
why:
  toPandas needs much less memory with Arrow: 使用 Arrow 后 toPandas 所需内存少很多
  More heap for the collected rows: 有更多堆内存存放收集到的数据
