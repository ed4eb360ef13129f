english: vcf99ea38
title: executor 内存低于 Spark 的最低要求
cause: Spark 会预留 300 MB 堆内存，低于 450 MB 时无法启动。
steps:
  - 确认这个值带了单位，例如 4g。
why:
  Above the minimum: 高于最低要求
