english: vf2aa0f3c
title: Parquet column cannot be converted：某个文件中 {column|某列} 的类型与 schema 不一致
cause: schema 来自表定义或其中一个文件，而其他文件写入时用了不同的类型，例如用 int 而不是 bigint。Parquet 读取器能转换的类型很少。
steps:
  - 单独读取报错中提到的文件，把它的 printSchema() 与表的 schema 对比。如果所有文件都是那种类型，就修正 schema。
  - 如果各文件不一致，按各自的 schema 分组读取，转换成同一类型后写到新目录。mergeSchema 无法合并不同的类型。
  - 如果只是 decimal 的存储方式不同，设置 spark.sql.parquet.enableVectorizedReader=false 也许能读，但会更慢。
