english: v23df8cbb
title: 累加器 {class} 更新失败，它的值不正确
cause: driver 合并某个 task 的更新时，累加器抛出了异常。Spark 记录日志后会继续运行，所以作业可能成功，但这个值不完整。
steps:
  - 修复 {class} 的 merge 方法，位置在 {userFrame|堆栈中的那一行}。它还必须能处理空的累加器，以及只有一侧才有的 key。
  - 不要使用这次运行得到的累加器值。
