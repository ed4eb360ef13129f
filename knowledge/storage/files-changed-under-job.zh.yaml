english: v7d8e283d
title: "{exception|找不到文件}：作业读取期间文件被删除或替换"
cause: Spark 在生成查询计划时列出文件，之后才打开它们。在这期间，另一个作业替换了这些文件，或者这个作业覆盖了自己的输入。
steps:
  - 如果作业读写的是同一个路径，改为写到新路径。只调用 cache() 是不够的。
  - 如果是其他作业修改了表，执行 REFRESH TABLE（spark.catalog.refreshTable）或重新创建 DataFrame。把两个作业的调度时间错开。
  - text: 要让作业跳过这些文件继续完成，设置 spark.sql.files.ignoreMissingFiles=true。
    risk: 结果中会缺少这些文件里的行，且不报错。
