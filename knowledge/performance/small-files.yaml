title: Too many small files
role: warning
cause: >-
  Each task writes one file, and with partitionBy one in each folder. Small files slow the job that writes them, every
  reader, and the NameNode.
steps:
  - >-
    Call coalesce or repartition right before the write, to get files of about 128 MB. With partitionBy, repartition
    by the same columns.
  - >-
    In SQL, use the REBALANCE hint (from Spark 3.2) or the REPARTITION hint. spark.sql.files.maxRecordsPerFile keeps
    files from growing too large.
  - To compact files that exist, read them and write them to a new folder with fewer partitions.
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
keywords:
  - small files
  - tiny files
  - number of output files
  - compact
  - merge files
  - single output file
  - 小文件
  - 合并小文件
  - 文件太多
  - 输出文件
examples:
  - my job writes thousands of tiny files
  - how do I merge the part files into one
  - 怎么合并小文件
