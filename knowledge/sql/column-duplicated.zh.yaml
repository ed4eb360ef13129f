english: va572a4b3
title: 列重复：{column|某个名称} 出现了两次
cause: 文件和表的列名必须唯一，而 Spark 比较列名时不区分大小写。可能是 join 保留了两侧的同名列、两个列名只有大小写不同，或者分区列同时也存在文件内部。
steps:
  - 写入之前重命名其中一列，或在 select 中去掉它。按列名列表做 join 时，每个 key 只保留一份。
  - 如果源数据中的列名只有大小写不同，用 spark.sql.caseSensitive=true 读取后再重命名。
