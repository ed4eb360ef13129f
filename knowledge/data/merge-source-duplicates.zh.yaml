english: v6cbce77f
title: MERGE 失败：多个源行匹配到同一个目标行
cause: 源数据中同一个合并 key 有重复的行，无法确定该用哪一行更新目标。
steps:
  - text: 在 MERGE 之前对源数据去重。例如，用 row_number() 为每个 key 保留最新的一行。
    risk: 这个 key 的其他行不会生效。
  - 如果这些行其实并不重复，把缺少的 key 列加到 ON 条件中。
