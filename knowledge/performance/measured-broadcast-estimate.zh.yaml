english: vf80dad31
title: 按 {keys|key} 做 join 时，Spark 广播了一张过大的表
cause: Spark 根据压缩后的文件，估算 {input|这张表} 小于 {threshold|阈值}，于是收集了 {rows|很多} 行（压缩后为 {size|一张大表}），准备复制到每个 executor。
steps:
  - 如果只想停掉这一次广播，不用改配置，给这张表加上 merge hint 即可。如果代码对它用了 broadcast() hint，把它去掉。
why:
  Stops broadcasts by estimate: 不再按估算大小自动广播
