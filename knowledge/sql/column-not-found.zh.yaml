english: v4b23dcfa
title: 找不到列（cannot resolve）：无法解析 {column|查询中的某个名称}
cause: 查询执行到这里时，数据中没有这一列。可能是名称拼错了，前面的步骤删除或重命名了该列，或者数据源的 schema 变了。
steps:
  - 修正 {column|这个名称}。把它与报错信息列出的列对比，或在 {userFrame|出错的步骤} 之前调用 printSchema()。
  - 含点号或空格的名称要用反引号括起来。如果本意是文本值，用单引号括起来或放进 lit()。
  - 如果列名是 _c0、_c1 或一个很长的名称，读取 CSV 时设置 header 和 sep 选项。
