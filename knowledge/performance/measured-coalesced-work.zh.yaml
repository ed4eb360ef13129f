english: v9e831134
title: "{call|coalesce(1)} 把 stage {stageId|N} 的全部工作交给了一个 task"
cause: coalesce 不产生 shuffle，所以它之前的所有步骤也只在这几个 task 中运行。coalesce 或 repartition 之后的步骤同样如此。任何配置都无法拆分它们。
steps:
  - 去掉 {call|coalesce(1)}。如果需要单个文件，在写入前的最后一步调用 repartition(1)。
  - 如果数据必须有序，在这次 repartition 之后使用 sortWithinPartitions。
