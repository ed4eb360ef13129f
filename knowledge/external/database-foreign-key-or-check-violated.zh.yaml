english: v20a0ba6a
title: "{exception|错误}：数据违反了数据库表的约束"
cause: 数据库拒绝了某一行。通常是这一行引用的父表记录不存在，或者某个值不满足 CHECK 约束。
confirm: 报错信息给出了约束名，从约束的定义可以看出它检查哪些列。
steps:
  - 如果是外键，先写父表。用 left_anti join 找出没有父记录的行。
  - 如果是 CHECK 约束，用相反的条件过滤 DataFrame，找出这些行并修正。
