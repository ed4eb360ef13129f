english: v1d3cdfa9
title: 按 {keys|key} 做 partitionBy 写出了 {files|数千} 个小文件
cause: "{keys|key} 有 {folders|非常多} 个取值，每个取值一个目录。文件平均大小为 {average|几 KB}。这会拖慢本作业和所有下游读取。"
steps:
  - text: 改用取值更少的列（例如日期）分区，或者不分区。在文件内按 {keys|key} 排序，这样读取时仍能跳过大部分行。
    risk: 依赖目录名的下游也必须跟着修改。
