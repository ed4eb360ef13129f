english: vf3f0fb84
title: 长期运行的 driver 内存连续多天增长
cause: driver 为 Web UI 保留最近 1000 个作业、stage 和 SQL 查询。在流式作业或常驻服务中，这些历史记录可能占满内存。一直不释放的缓存数据和广播变量也会如此。
steps:
  - 调小 spark.ui.retainedJobs、spark.ui.retainedStages 和 spark.sql.ui.retainedExecutions。
  - 对循环中创建的 DataFrame 和广播变量调用 unpersist()。
  - 如果内存仍在增长，给 driver 做一次 heap dump。
why:
  Less history in the heap: 堆里保留的历史记录更少
