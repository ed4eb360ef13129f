english: v9c1de9be
title: 必须设置 master URL，但 SparkContext 中没有设置
cause: 作业不是通过 spark-submit 启动的，也没有设置 master。如果这个错误出现在 executor 上，说明代码在那里创建了 SparkSession，位置在某个 object 的主体或函数内部。
steps:
  - 给 spark-submit 传入 --master，或设置 spark.master。在 IDE 中运行时，调用 .master("local[*]")。
  - 在 main 方法内创建会话，不要在 task 执行的代码中使用它。
