english: vad76dad4
title: 无法把文本 {value|（某一行中的值）} 解析为日期或时间
cause: 这个值与日期格式不符。数据是另一种格式、含有空值或表头行，或者格式写错了。
confirm: 把报错信息中的值与格式逐个字符对比。
steps:
  - 修改格式，使它与这个值相符。在 Spark 和 Java 中，MM 是月，mm 是分钟，HH 是 0 到 23 的小时。
  - 解析之前过滤掉表头行和空值。
  - text: 如果混有多种格式，对每种格式调用 try_to_timestamp，再用 coalesce 合并结果。
    risk: 与所有格式都不符的值会变成 null，且不报错。
