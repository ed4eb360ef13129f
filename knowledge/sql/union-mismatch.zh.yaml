english: v88f5bea5
title: union 或其他集合运算的各个输入，列数或列类型不一致
cause: UNION、INTERSECT 和 EXCEPT 按位置而不是按名称匹配列。嵌套字段也必须一致。
steps:
  - 两侧按相同的顺序选取相同的列，并 cast 成相同的类型。
  - 如果只是顺序不同，使用 unionByName。
  - 如果一侧缺少某些列，使用 unionByName 并设置 allowMissingColumns=true，缺少的列会用 null 填充。
