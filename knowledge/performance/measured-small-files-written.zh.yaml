english: vd956db0f
title: 作业向 {output|输出目录} 写了 {files|数千} 个小文件
cause: 每个 task 各写一个文件，平均大小为 {average|几 KB}。这会拖慢本作业和所有下游读取。
steps:
  - 在写入前 repartition 到 {wanted|200} 个分区左右，并去掉分区数比这更大的 repartition。
