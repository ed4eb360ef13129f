title: The JDBC read of {input|a table} runs in one task
role: warning
cause: >-
  Without a partition column, Spark reads the whole table through one connection. That task also does all the work up
  to the next shuffle. No Spark setting can split it.
codeFirst: true
steps:
  - >-
    Give the read a partitionColumn, both bounds and numPartitions. Use an indexed column of numbers or dates, with
    even values. The bounds only split the rows, and drop none.
  - >-
    Set fetchsize too. Without it some drivers load the whole result into memory, and others fetch ten rows at a time.
  - If there is no such column, call repartition({wanted|200}) right after the read.
code:
  python: |-
    spark.read.format("jdbc").options(url=url, dbtable={inputLiteral|path},
        partitionColumn="{column|id}", lowerBound=lowest, upperBound=highest,
        numPartitions={wanted|200}, fetchsize=10000).load()
  jvm: |-
    reader.option("partitionColumn", "{column|id}").option("lowerBound", lowest).option("upperBound", highest)
      .option("numPartitions", {wanted|200}).option("fetchsize", 10000).load()
  sql: |-
    CREATE TEMPORARY VIEW source USING jdbc OPTIONS (url '...', dbtable {inputLiteral|path},
      partitionColumn '{column|id}', lowerBound '1', upperBound '...', numPartitions '{wanted|200}', fetchsize '10000')
links:
  - title: JDBC to other databases
    url: https://spark.apache.org/docs/latest/sql-data-sources-jdbc.html
