title: partitionBy on {keys|key} writes {files|thousands of} small files
role: warning
cause: >-
  {keys|key} has {folders|very many} values, and each gets its own folder. The files have {average|a few KB} on
  average. That slows this job and every reader.
codeFirst: true
steps:
  - text: >-
      Partition by a column with fewer values, such as the day, or by none. Sort by {keys|key} within the files, so
      that readers can still skip most rows.
    risk: Readers that use the folder names must change too.
code:
  python: |-
    df.repartition({wanted|200}).sortWithinPartitions({keyList|"key"}).write.parquet(path)
  jvm: |-
    df.repartition({wanted|200}).sortWithinPartitions({keyList|"key"})  // write it with no partitionBy
  sql: |-
    INSERT INTO target SELECT * FROM result SORT BY {keys|key}
links:
  - title: Partition discovery
    url: https://spark.apache.org/docs/latest/sql-data-sources-parquet.html#partition-discovery
