english: v6d944b40
title: location 是空字符串
cause: 语句中有 LOCATION '' 或空路径。往往是本应保存路径的变量没有赋值。
steps:
  - 打印最终的 SQL，并给 LOCATION 指定路径。要使用默认位置，去掉这个子句。
