english: ve3d68b12
title: StackOverflowError：查询嵌套太深，超出了 driver 的栈
cause: Spark 用递归处理查询计划。几百个 OR 条件，或在循环中调用几百次 withColumn、union，会让计划深到栈放不下。
steps:
  - 把一长串 OR 改成 IN 或 join，或者把查询拆开，每部分约 100 个条件。
  - 用一个 select 代替多次 withColumn，并在循环中调用 checkpoint。
  - client 模式下，用 --driver-java-options 传入这个选项。在代码里设置不会生效。
why:
  A deeper stack for planning: 用更深的栈来生成计划
  Tasks deserialize the same expressions: task 要反序列化同样的表达式
