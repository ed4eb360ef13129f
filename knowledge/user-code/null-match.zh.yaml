english: v145fca3e
title: MatchError：{userFrame|某行未显示的代码} 处的模式匹配遇到了 null
cause: "`case (a, b) =>` 这样的模式收到了 null，却没有对应的分支。通常是前面某个函数对部分记录返回了 null。"
steps:
  - 在 match 中加上 `case null =>`，并想清楚 null 记录代表什么。
  - text: 如果前面的函数是用 null 表示跳过记录，改为返回 Option 并使用 flatMap，或者过滤掉 null。
    risk: 这些记录不会出现在输出中。
  - 如果之后剩下的记录很少，调用 coalesce 减少分区数。
