english: vbfd3a2c1
title: "{call|collect} 把 {size|全部数据} 拉到了 driver"
cause: "{call|collect} 把全部 {rows|若干} 行发送到一个进程。数据传过来时是压缩的，在那里要占用好几倍的内存，而且只有一个核在处理。"
steps:
  - 在 Spark 中完成过滤、join 和聚合，只把小结果拉到 driver。要保留所有行，用 df.write 写出。
  - 如果 driver 必须处理每一行，使用 toLocalIterator()，它一次只保留一个分区。
why:
  The result is larger than this limit: 结果超过了这个上限
  The driver holds the result about three times: driver 要占用约三倍于结果的内存
  Python holds its copy outside the heap: Python 的那份副本放在堆外
