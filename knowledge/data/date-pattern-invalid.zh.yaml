english: v1350676b
title: "{exception|错误}：日期时间格式 {pattern|（见查询）} 无效"
cause: 格式中有不允许的字母，或字母的个数不对。从 Spark 3.0 起，按周计算的 Y、w、W 和 u 也不允许使用。YYYY 不是日历年。
steps:
  - 年写 yyyy，月写 MM，日写 dd，小时写 HH，分钟写 mm。AM 或 PM 只写一个 a。
  - 固定的字母用单引号括起来，如 yyyy-MM-dd'T'HH:mm:ss。与周有关的序号使用 weekofyear 或 dayofweek。
  - text: 即使报错信息这样建议，也不要把 spark.sql.legacy.timeParserPolicy 设为 LEGACY。
    risk: 使用 LEGACY 时，格式 YYYY-MM-dd 会把 2020-03-15 读成 2019-12-29，且不报错。
