english: vbdb2af7b
title: Dropping events：监听器太慢，队列中的事件被丢弃
cause: task 启动和结束得太快，监听器来不及处理这些事件。作业会继续运行，但 Spark UI、事件日志和动态资源分配得到的信息可能不准。
steps:
  - 队列越长，占用的 driver 内存越多。task 更少、更大，产生的事件就更少。
  - 不要在自己的监听器里做耗时的调用。
why:
  Holds more events when many tasks end at once: 大量 task 同时结束时能容纳更多事件
