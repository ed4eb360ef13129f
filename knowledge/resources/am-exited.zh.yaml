english: vdbc5070d
title: 应用以失败状态结束（退出码 {code|未显示}），原因在它的日志里
cause: YARN 只报告 ApplicationMaster（AM）失败了，没有说明原因。在 cluster 模式下，AM 就是 driver，错误在它的容器日志里。
steps:
  - 运行 `yarn logs -applicationId ID -am ALL`，或把应用 ID 发到这里。查找第一个异常。
  - 查看第一次尝试。之后的尝试往往只是因为第一次留下的文件才失败。
  - 退出码 15 表示作业中出现异常，13 表示在 SparkContext 启动前就失败了，10 表示 AM 内部出错，11 表示失败的 executor 太多。
