english: v5d52a39a
title: 退出码 13：driver 在 SparkContext 向 YARN 注册之前就结束了
cause: cluster 模式下，ApplicationMaster 会等待作业在 YARN 上创建 SparkContext。作业在代码里把 master 设成了 local，在创建之前就失败了，或者根本没有创建。
steps:
  - 去掉代码中的 .master("local[*]") 或 setMaster，并给 spark-submit 传入 --master yarn。
  - 如果代码没有设置 master，运行 `yarn logs -applicationId <id> -am 1`，在 stdout 和 stderr 中查找启动早期的错误，例如导入失败或文件缺失。
  - 如果作业在创建会话之前有耗时的操作，改为先创建会话，或调大 spark.yarn.am.waitTime。
