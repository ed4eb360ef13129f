english: vb0c61505
title: 动态分区的严格模式不允许没有固定分区值的插入
cause: 默认情况下，Hive 要求至少有一个分区列是固定值。这是为了防止一次插入误覆盖表的大量分区。
steps:
  - text: 在插入之前执行 SET hive.exec.dynamic.partition.mode=nonstrict，或提交时带上 spark.hadoop.hive.exec.dynamic.partition.mode=nonstrict。
    risk: 这样 INSERT OVERWRITE 会覆盖数据中出现的每一个分区。
  - 或者给第一个分区列指定固定值，如 PARTITION (day='2026-03-01', region)。
