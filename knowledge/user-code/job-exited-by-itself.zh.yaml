english: v72d0967a
title: 作业打印“{output|一条信息}”后以状态码 {status|1} 退出
cause: driver 的 stdout 中没有 traceback，所以是作业自己的代码调用了 sys.exit。最后的输出多半说明了原因。
confirm: 在作业代码中搜索这条信息，确认它后面调用了 sys.exit。
steps:
  - 解决这条信息所说的问题，然后重新运行作业。任何 Spark 配置都不会改变结果。
  - 改为抛出异常，而不是调用 sys.exit，这样日志里会有文件名和行号。
