english: vc4fa76bf
title: TypeError：'Column' 对象不可调用
cause: 代码调用了这个 PySpark 版本的 Column 所没有的方法。PySpark 会把未知的名称当作 struct 字段，所以到调用时才报错。
steps:
  - 检查 {userFrame|出错的那一行} 中方法名的拼写。正确的名称是 isNull、isNotNull、isin 和 startswith。
  - 用函数代替字符串方法：写 `F.lower(df.name)`，而不是 `df.name.lower()`。
  - 要使用 show、collect 或 distinct，先选取这一列：`df.select("name").show()`。
