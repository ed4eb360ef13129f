english: vcdd46d69
title: AttributeError：{userFrame|作业的某行代码} 处的 '{type}' 对象没有属性 '{name}'
cause: 这个值的类型是 {type}，它没有属性 {name}。代码在这里期望的是另一种类型，或者名称拼错了。
steps:
  - 检查 {userFrame|那一行} 的值从哪里来，转换它或修正名称。
  - collect() 和 take() 返回的是列表，不是 DataFrame。普通 UDF 收到的是单个 Python 值，不是 Column。在 pandas 中，缺失的字符串可能是浮点数 NaN。
