title: The job writes {files|thousands of} small files to {output|its output}
role: warning
cause: >-
  Each task writes one file into each of the {folders|many} folders of {keys|key}. The files have {average|a few KB}
  on average. That slows this job and every reader.
codeFirst: true
steps:
  - Repartition by {keys|key} right before the write, so that each folder gets one file.
code:
  python: |-
    df.repartition({keyList|"key"}).write.partitionBy({keyList|"key"}).parquet(path)
  jvm: |-
    df.repartition(expr("struct({keys|key})"))  // directly before the write
  sql: |-
    INSERT INTO target SELECT /*+ REPARTITION({keys|key}) */ * FROM result
links:
  - title: Partition discovery
    url: https://spark.apache.org/docs/latest/sql-data-sources-parquet.html#partition-discovery
