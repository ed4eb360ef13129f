english: veb2091e3
title: 列名 {column|（见输出）} 含有无效字符
cause: Delta、Avro、Hive 和较旧的 Parquet 写入器不接受列名中的空格和某些标点。没有别名的聚合，如 sum(total)，就会得到这样的列名。
steps:
  - 写入之前，用 alias 或 withColumnRenamed 重命名 {column|该列}。只使用字母、数字和下划线。
  - text: 对于 Delta 表，设置表属性 delta.columnMapping.mode=name 后可以使用这类列名。
    risk: 这会升级表的协议，较旧的 Delta 读取器将无法再读取它。
