english: v3230f9e6
title: driver 内存不足，无法构建并广播表（Not enough memory to build and broadcast）
cause: 做广播 join 时，driver 要把整张表放在内存里。Spark 选择这种 join，是根据估算的大小，或因为代码里有 broadcast() hint。表在内存中可能比它的文件大很多倍。
steps:
  - 如果代码对这张表用了 broadcast() 或 /*+ BROADCAST */ hint，把它去掉。阈值配置对 hint 不起作用。
  - 对这张表运行 ANALYZE TABLE，让 Spark 的大小估算更准确。
why:
  Stops automatic broadcasts, but not a broadcast() hint: 关闭自动广播，但对 broadcast() hint 无效
  More heap for the driver: driver 有更多堆内存
