english: v42ebbe9e
title: "{format|输出} 数据源不支持某一列的类型"
cause: CSV、text 和 JDBC 只能保存简单的值，不能保存数组、map、struct 或向量。没有做 cast 的 null 是 void 类型，很少有格式接受它。
steps:
  - 用 to_json 把数组、map 和 struct 转成文本，或把它们的字段选为单独的列。
  - 给 null 列指定类型，如 lit(null).cast("string")，在 Python 中用 lit(None)。
  - 或者使用 Parquet，它可以存储嵌套数据。
