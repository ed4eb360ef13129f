english: vee2ce97b
title: 少数 task 比其他 task 慢得多（数据倾斜）
cause: key 相同的行都会进入同一个 task。某个 key 的行数远多于其他 key 时，整个 stage 都要等这个 task。这个 key 常常是 null 或空字符串。
steps:
  - 在 Spark UI 中查看该 stage：有倾斜时，最大的 task 读取的数据是中位数的很多倍。然后统计每个 key 的行数。
  - 如果是 join，设置 spark.sql.adaptive.enabled=true 和 spark.sql.adaptive.skewJoin.enabled=true，Spark 就会拆分大分区。
  - text: 如果这个 key 是 null 或占位值，在 join 或分组之前过滤掉这些行。
    risk: 结果中会缺少这些行，除非再用 union 加回来。
  - 否则就广播较小的一侧，或给 key 加盐：加上随机后缀，分两轮聚合。
  - 几个大 key 落在同一分区时，增加分区数有用，但它拆不开单个 key。
