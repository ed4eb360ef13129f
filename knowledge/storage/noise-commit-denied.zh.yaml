english: v3a707f60
title: TaskCommitDenied：task 的第二次尝试未获准提交
cause: 开启推测执行或 stage 重试时，同一个 task 的两次尝试可能都会完成。driver 只允许其中一个提交，所以不会重复写入。
steps:
  - 除非作业因这个错误而失败，否则无需处理。如果因此失败，设置 spark.speculation=false。
