english: va4ccb4a4
title: 无法用空字符串或 null 创建 Path
cause: 作业或某个库把空值当作了路径。通常是某个变量或选项没有设置，或者数据库或表没有 location。
confirm: org.apache.hadoop.fs.Path 下方的第一个栈帧表明是哪段代码传入了空值。
steps:
  - 打印作业拼出的路径，给为空的变量或选项赋值。去掉路径列表中多余的逗号。
  - 如果是 saveAsTable 或 CREATE TABLE，执行 DESCRIBE DATABASE。如果 location 为空（在 AWS Glue 中很常见），设置它，或给表指定 path 选项。
