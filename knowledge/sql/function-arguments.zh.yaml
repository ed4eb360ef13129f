english: v6d0b2a2f
title: 函数 {function|（见查询）} 的参数无效
cause: 参数的个数或种类与这个 Spark 版本中的函数不符。同名函数在其他 SQL 方言中可能接受不同的参数。
steps:
  - 按报错信息要求的形式修改调用。DESCRIBE FUNCTION EXTENDED 会显示参数和示例。
  - 如果报错信息要求“foldable”参数，传入常量而不是列。
