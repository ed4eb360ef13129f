english: v18f723d3
title: 含几十个聚合的查询慢了好几倍
cause: 在 Spark 1.6 上，SUM 列超过约 24 个的查询曾出现慢 5 到 10 倍的情况，原因不明。在之后的版本中，生成的方法大到 JIT 编译器无法处理时也会变慢。
steps:
  - 把查询拆成几个聚合较少的查询，再按分组 key 把结果 join 起来。
  - 试试 spark.sql.codegen.hugeMethodLimit=8000。
