english: v7fae02d9
title: ValueError：{userFrame|作业的某行代码} 处无法把 {value|某个值} 转换为数字
cause: int() 或 float() 收到了无法转换的 {value|某个值}。常见的例子有表头行、空字段，以及把小数传给 int()。
steps:
  - 找出含有 {value|这个值} 的记录。修正它们，或在 {userFrame|那一行} 处理这种形式。
  - 如果它是列名，说明表头行被当成了数据。用 `spark.read.csv(path, header=True)` 读取文件。
  - text: 要忽略这类值继续运行，在函数中捕获 ValueError 并返回 None。
    risk: 所有无法转换的值都会变成 null，且不会有任何报错提示。
