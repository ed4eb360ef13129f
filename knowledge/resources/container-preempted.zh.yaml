english: vdf27dd63
title: 容器被抢占：YARN 把它的资源给了其他作业
cause: 作业用量超过保障份额，而其他作业又需要资源时，YARN 会收回它的容器。Spark 会重新运行丢失的 task，所以仅仅是抢占很少导致作业失败。
confirm: 抢占发生在失败的时刻，且没有 task 因自身的错误而失败。
steps:
  - 在保障容量足够或没有抢占的队列中运行，或选择负载较低的时段。
  - 用 spark.dynamicAllocation.maxExecutors 把用量控制在队列的份额之内。使用外部 shuffle 服务时，shuffle 数据在抢占之后仍然可用。
