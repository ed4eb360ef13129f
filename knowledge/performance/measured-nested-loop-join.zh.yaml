english: v95ca3061
title: 没有等值 key 的 join 以嵌套循环方式执行
cause: 条件 {condition|（join 条件）} 中没有等值 key，所以 Spark 要把一侧的每一行与另一侧的每一行比较。任何配置都解决不了。
steps:
  - 构造一个 key，让所有可能匹配的行取值相同，例如单词、前缀、日期或网格单元。按它 join，并保留原条件。
  - 如果一行有多种匹配方式，先 explode 出它所有可能的 key，之后再去掉重复的组合。
