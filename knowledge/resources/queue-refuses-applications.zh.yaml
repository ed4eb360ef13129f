english: v4cf95abf
title: YARN 队列目前不接受提交（cannot accept submission）
cause: 队列或集群中运行和等待的应用数已达上限，或者队列已被停止。
steps:
  - 稍后再提交，或提交到其他队列。检查是否有调度系统提交了过多作业。
  - 或者请管理员调大 yarn.scheduler.capacity.maximum-applications，或启动该队列。
