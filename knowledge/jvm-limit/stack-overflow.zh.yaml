english: vaa35b3fe
title: StackOverflowError：线程栈溢出
cause: 方法调用的嵌套深度超出了栈的容量（通常是 1 MB）。常见原因是血缘太长、查询计划太深，或作业代码中有递归。
confirm: 堆栈中反复出现的栈帧就是发生递归的代码。
steps:
  - 如果在循环中不断构建同一个 DataFrame 或 RDD，每 20 到 50 次迭代调用一次 checkpoint。
  - 如果堆栈中反复出现的是你自己的方法，确认递归能够结束。如果是无限递归，加大栈也没有用。
why:
  A deeper stack on the driver: driver 的栈更深
  A deeper stack on the executors: executor 的栈更深
