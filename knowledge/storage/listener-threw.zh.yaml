english: v910f597c
title: 监听器中出现 {exception|异常}：{listener} 抛出了异常
cause: 监听器中的异常不会导致作业失败，但事件日志、UI 或血缘数据可能不完整。
steps:
  - 如果是 EventLoggingListener，确认 spark.eventLog.dir 还有空间且可写。
  - 如果监听器来自第三方库，使用针对当前 Spark 版本构建的版本。
