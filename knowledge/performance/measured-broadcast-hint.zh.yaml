english: v207afb86
title: 按 {keys|key} 做 join 时，broadcast hint 加在了过大的表上
cause: Spark 收集了 {rows|很多} 行（压缩后为 {size|一张大表}），准备复制到每个 executor。按大小它不会这样选，所以多半是 hint 要求的。阈值配置对 hint 不起作用。
steps:
  - 去掉这个 join 上的 broadcast() 或 BROADCAST hint，让 Spark 对两侧做 shuffle。
