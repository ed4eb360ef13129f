english: vd583287c
title: SparkUpgradeException：新的日期解析器不接受 {value|某个值}
cause: 从 Spark 3.0 起，格式必须与整段文本完全匹配。Spark 2 能接受这个值，所以 Spark 选择报错，而不是给出不同的结果。
steps:
  - 修改格式，使它与这个值相符。可能只有一位的数字用 M、d 和 H，日期后面的时间或小数部分也要写进格式。
  - 如果数据有多种格式，用 when() 和 rlike() 为每一行选择格式。
  - text: 要使用旧解析器，设置 spark.sql.legacy.timeParserPolicy=LEGACY。
    risk: 旧解析器会忽略多余的文本，可能给出错误的日期或时间且不报错，例如忽略 PM。
