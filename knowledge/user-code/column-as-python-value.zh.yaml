english: v0856a797
title: Cannot convert column into bool：把 Column 用作了 Python 条件
cause: Column 在 driver 上没有值，所以 `if`、`and`、`or`、`not` 和 `in` 都不能使用它。缺少括号时也会这样，因为 & 和 | 的优先级高于 == 和 >。
steps:
  - 在 {userFrame|出错的那一行} 使用 &、| 和 ~，并给每个比较加上括号：`(df.a > 1) & (df.b == 2)`。
  - 用 when().otherwise() 代替 `if`，用 isin() 或 contains() 代替 `in`。
