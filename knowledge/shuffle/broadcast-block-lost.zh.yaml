english: vab33eaa8
title: "{exception|错误}：广播块已不存在，无法获取 {piece}"
cause: task 需要的广播块在任何节点上都找不到。这个块在 task 还在使用时被删除了，或者它属于一个已停止的 SparkContext。
confirm: 日志中在这个错误之前出现了“Removed {piece}”或第二个 SparkContext。
steps:
  - 只使用一个 SparkContext。不要把广播变量保存在静态字段或流式作业的 checkpoint 中。
  - 依赖某个广播变量的结果还可能被重算时，不要销毁它。先 persist 这些结果并执行一个 action。
  - 如果广播来自 join，去掉 broadcast() hint；没有 hint 时，设置 spark.sql.autoBroadcastJoinThreshold=-1。
  - 如果设置了 spark.cleaner.ttl，把它去掉。
