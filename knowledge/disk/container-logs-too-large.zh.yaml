english: ve333f919
title: 日志量超过上限，YARN 终止了容器
cause: 这个集群限制了容器日志的大小，而作业写的日志超过了上限。
steps:
  - 把日志级别设为 WARN，并从逐行执行的代码中去掉 print 和日志调用。
  - 对于长时间运行的作业，使用写入 ${spark.yarn.app.container.log.dir} 的滚动文件 appender。
  - 或者请管理员调大 yarn.nodemanager.container-log-monitor.total-size-limit-bytes 和 dir-size-limit-bytes。
