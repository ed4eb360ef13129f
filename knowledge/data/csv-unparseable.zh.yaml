english: v20fde09a
title: TextParsingException：CSV 解析器无法读取某一行
cause: 引号没有闭合，或者分隔符、换行符不对，会让很多行看起来像一条记录。少数情况下，文件的列数或值的长度确实超过了解析器的上限。
confirm: 报错信息中已解析的内容包含不止一条记录。
steps:
  - 按文件的实际格式设置 sep、quote、lineSep 和 multiLine 选项。如果值内部的引号是连写两次的，把 escape 选项设为双引号。
  - 如果数据没有问题，调大 maxColumns 或 maxCharsPerColumn 选项。
