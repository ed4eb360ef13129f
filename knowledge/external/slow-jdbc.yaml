title: A JDBC read or write is slow
role: warning
cause: >-
  By default Spark reads a table in one task, through one connection. Some drivers also fetch only ten rows at a time.
steps:
  - >-
    To read in parallel, set partitionColumn, lowerBound, upperBound and numPartitions. Use an indexed column with
    even values.
  - Set fetchsize to about 10000. MySQL also needs useCursorFetch=true in its URL.
  - >-
    To write faster, raise batchsize, and use a few partitions that the database can take. Add
    rewriteBatchedStatements=true for MySQL, or reWriteBatchedInserts=true for PostgreSQL.
links:
  - title: JDBC to other databases
    url: https://spark.apache.org/docs/latest/sql-data-sources-jdbc.html
keywords:
  - slow jdbc
  - database read
  - database write
  - parallel
  - speed up
  - mysql
  - postgres
  - oracle
  - sql server
  - fetchsize
  - 读取数据库很慢
  - 写入很慢
  - 太慢
examples:
  - reading from postgres takes hours
  - jdbc读mysql很慢
