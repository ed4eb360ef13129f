english: v7d5eccd5
title: 用户自定义函数 {function|（见查询）} 执行失败
cause: 查询调用的某个函数抛出了异常。这条信息只是那个异常的外层包装。
steps:
  - 查看堆栈中最后一个“Caused by”，或 Python traceback 的末尾。那里有异常和出错的行。
  - 确认函数能处理 null，并且参数类型与列相符。
