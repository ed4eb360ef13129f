english: v923d0150
title: 作业向 {output|输出目录} 写了 {files|数千} 个小文件
cause: 每个 task 都向 {keys|key} 的 {folders|很多} 个目录各写一个文件。文件平均大小为 {average|几 KB}。这会拖慢本作业和所有下游读取。
steps:
  - 在写入前按 {keys|key} 做 repartition，让每个目录只有一个文件。
