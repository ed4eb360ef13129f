english: v285826dd
title: NotSerializableException：task 引用了 {class}
cause: 这个 {class} 是某个类的字段或 shell 中的值，而要在 executor 上运行的函数也定义在那里。虽然没有 task 需要它，Spark 仍会尝试把它随函数一起发送。
steps:
  - 给这个值加上 @transient，或者把它改成 def，或改成构建查询的方法里的局部 val。
