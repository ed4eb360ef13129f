english: v9757bea1
title: task 把 {input|输入} 中的整个文件当作一个值读取
cause: 文件平均大小为 {size|很大的值}，Spark 把每个文件交给一个 task。使用 multiLine 或 wholetext 时，文件要整体解析，堆内存必须能放下它的好几倍。任何配置都无法拆分它。
confirm: 读取时用了 multiLine 或 wholetext，或者文件中有特别长的一行。
steps:
  - 用流式解析器把输入转成每行一条记录，之后读取时不再使用 multiLine 或 wholetext。
why:
  One parsed file must fit in the heap: 堆内存必须放得下一个解析后的文件
  One task has the whole heap: 一个 task 独占整个堆
