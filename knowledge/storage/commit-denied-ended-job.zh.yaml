english: v5d4eab55
title: TaskCommitDenied：task 未获准提交，导致作业失败
cause: 每个 task 只有一次尝试能获得 driver 的许可来提交输出。那次尝试没有完成，而 driver 拒绝了之后的所有尝试。
confirm: driver 的日志显示，同一个 task 之前的某次尝试丢失或被杀掉了。
steps:
  - 查明该 task 的第一次尝试为什么结束，例如 executor 丢失或被抢占。解决后重新运行。
  - 如果开启了推测执行，为这个作业设置 spark.speculation=false。
  - 升级 Spark。旧版本会把提交被拒算作 task 失败，或者混淆 stage 重试时的各次尝试。
