english: v5453ed08
title: Size exceeds Integer.MAX_VALUE：有一个分区超过了 2 GB
cause: Spark 试图把一个缓存块或 shuffle 块映射到单个字节缓冲区，而它最多只能容纳 2 GB。这主要发生在 Spark 2.4 之前。
steps:
  - 缓存数据之前调用 repartition，让每个分区约为 128 MB。如果某个分区仍然很大，说明它的 key 有倾斜。
  - 升级到 Spark 2.4 或更高版本，这类限制大多已被取消。
why:
  Less data in each task: 每个 task 处理的数据更少
