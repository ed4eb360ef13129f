english: v726e147b
title: StackOverflowError：血缘（lineage）太长，无法序列化
cause: 每个转换都引用前一个转换，Spark 用递归遍历这条链。在迭代式作业中，每迭代一次，链就更长。
confirm: 作业在循环中不断构建同一个 RDD 或 DataFrame，或者运行迭代次数很多的算法。
steps:
  - 设置 checkpoint 目录，每 20 到 50 次迭代调用一次 checkpoint()，随后执行一个 action。persist 不会缩短血缘。
  - 对于 ALS、LDA 或 GraphX，设置 checkpoint 目录和 checkpointInterval。合并很多 RDD 时，只调用一次 sc.union。
  - 如果作业没有循环，看看闭包里有没有嵌套很深的对象，例如很长的链表。
why:
  A deeper stack to serialize the chain: 用更深的栈来序列化这条链
  Tasks unpack the same chain: task 要反序列化同一条链
