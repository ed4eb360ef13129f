english: vd35a528a
title: 运行时间的 {share|大部分} 只有 driver 在工作
cause: 有 {time|很长时间} 没有任何 stage 在运行，所以增加 executor 没有用。这期间 driver 在执行作业自己的代码、为大查询生成计划、列举或提交文件，或者在等待。
steps:
  - 看看作业在 {userFrame|最长停顿前的那个 stage} 之后做了什么。把逐行处理的循环改成 DataFrame 操作。
  - 如果作业在循环中调用 withColumn 或 union，改用一个 select 或一个 groupBy。如果是迭代计算，每隔几轮调用一次 localCheckpoint。
