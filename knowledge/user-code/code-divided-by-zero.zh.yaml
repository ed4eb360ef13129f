english: vef0d5c64
title: "{exception|错误}：{userFrame|作业的某行代码} 处发生除以零"
cause: 作业自己的代码除以了一个为 0 的值。这不是 SQL 的除法，所以 Spark 的 ANSI 配置对它不起作用。
steps:
  - 检查 {userFrame|那一行} 的除数，并决定它为 0 时结果应该是什么。在 UDF 中可以返回 None 或 null。
  - 把检查放在函数内部。Spark 可能先调用 UDF，再执行本想用来保护它的过滤条件或 when()。
  - 如果除数是计数，查一查输入为什么是空的。
