english: v966c7d27
title: "{path|某个输入文件} 不是 Parquet 文件，或文件不完整"
cause: Parquet 文件以 footer 结尾，而这个文件没有可读的 footer。它可能是其他格式、是空文件，或者来自失败或尚未完成的写入。
steps:
  - 如果文件是其他格式，就按那种格式读取。load() 默认按 Parquet 读取。
  - 否则重新写入这个文件，或把它移出目录。完整的 Parquet 文件以 PAR1 这四个字节结尾。
  - text: 要跳过这类文件，设置 spark.sql.files.ignoreCorruptFiles=true。
    risk: 结果中会缺少这些文件的数据，且不报错。
