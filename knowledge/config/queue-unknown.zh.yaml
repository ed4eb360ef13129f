english: v1b8ca787
title: Unknown queue：YARN 中没有叶子队列 {queue|（作业指定的那个）}
cause: YARN 只接受提交到已存在且没有子队列的队列的应用。很多集群没有名为 default 的队列。
steps:
  - 用 --queue（spark.yarn.queue）指定一个已有的叶子队列。`mapred queue -list` 可以列出队列。
  - 如果应用是被放置策略拒绝的，请向管理员确认你的用户可以使用哪个队列。
