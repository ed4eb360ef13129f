english: v41641716
title: "{exception|错误}：shuffle 块或溢写块已损坏"
cause: 读到的字节与写入的不一致。原因可能是磁盘故障或已满，也可能是网络问题，或处理超大块时的 bug。
confirm: 如果失败总是指向同一台主机，原因就是那台主机的磁盘或网络。
steps:
  - 重新运行作业。如果失败都指向一台主机，请管理员检查它的磁盘。
  - 如果很多主机上都出现，调大 spark.sql.shuffle.partitions 让块变小，并换一种 spark.io.compression.codec 试试。
  - 如果堆栈中有 UnsafeSorterSpillReader，设置 spark.unsafe.sorter.spill.read.ahead.enabled=false。
  - 设置 spark.shuffle.checksum.enabled=true。这样 Spark 会报告是磁盘还是网络损坏了这个块。
