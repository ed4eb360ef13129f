english: vf91fbf08
title: 函数未定义：Spark 无法解析 {function|查询中的某个函数}
cause: 这个函数属于其他 SQL 方言或更新版本的 Spark，或者是当前会话没有注册的 UDF。
steps:
  - 修正名称，或使用 Spark 中用途相同的函数。SHOW FUNCTIONS 会列出当前会话中的函数。
  - 用 spark.udf.register 或 CREATE FUNCTION 注册 UDF。如果是某个库的函数，把它的类加入 spark.sql.extensions，或调用它的注册方法。
