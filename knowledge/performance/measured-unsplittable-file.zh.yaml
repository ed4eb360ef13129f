english: v8902f92a
title: "{input|某个文件} 无法切分，只能由一个 task 读取"
cause: Spark 无法切分 gzip 文件、multiLine 的 CSV 或 JSON 文件，以及单个 Parquet row group。一个 task 读取了 {size|整个文件}，并完成了下一次 shuffle 之前的所有工作。任何配置都无法拆分它。
steps:
  - 读取之后立即 repartition，这样只有读取本身在一个 task 中。请指定 schema，否则 Spark 会把文件读两遍。
  - 如果这个文件经常被读取，把它一次性转成 Parquet，或请上游提供多个较小的文件。
