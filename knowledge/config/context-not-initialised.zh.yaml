english: v1bc72719
title: User did not initialize spark context：作业没有在 YARN 上创建 SparkContext
cause: cluster 模式下，ApplicationMaster 会等待 main 方法在 YARN 上创建 SparkContext。main 方法没有创建就结束了，或者把 master 设成了 local。
confirm: 代码调用了 .master("local") 或 setMaster，或者可能在创建会话之前就返回。
steps:
  - 去掉代码中的 .master("local") 或 setMaster，改由 spark-submit 传入 master。
  - 确保 main 方法一定会创建 SparkSession，不能捕获之前的异常后直接返回。
