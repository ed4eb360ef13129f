english: v8fe146e1
title: toPandas 把 {rows|所有} 行拉到了 driver，且没有开启 Arrow
cause: toPandas 把 {size|全部数据} 发送到一个进程。不用 Arrow 时，每一行都要先变成 Python 对象，既慢又要多占很多倍内存。
steps:
  - 在 Spark 中完成过滤、join 和聚合，只把小结果拉到 driver。要保留所有行，用 df.write 写出。
  - Arrow 要求 driver 上装有 pyarrow 包。使用 Arrow 后，数组列会变成 NumPy 数组，而不是 list。
why:
  toPandas needs much less memory with Arrow: 使用 Arrow 后 toPandas 所需内存少很多
  The result is larger than this limit: 结果超过了这个上限
  pandas holds its copy outside the heap: pandas 的那份副本放在堆外
  The driver holds the result about three times: driver 要占用约三倍于结果的内存
