english: v201f3052
title: join 返回的行数比预期多
cause: 每一对匹配的行都会让 join 产生一行。某个 key 在一侧出现 m 次、另一侧出现 n 次，就会得到 m × n 行。
steps:
  - 在两侧分别用 groupBy(key).count() 并保留计数大于 1 的结果，找出重复的 key。
  - 把漏掉的列加入 join 条件。如果只需要知道是否存在匹配，用 left semi join。
  - text: 或者先用聚合或 dropDuplicates，让其中一侧每个 key 只剩一行。
    risk: dropDuplicates 对每个 key 任意保留一行，其余的都会删掉。
