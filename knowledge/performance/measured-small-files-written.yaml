title: The job writes {files|thousands of} small files to {output|its output}
role: warning
cause: >-
  Each task writes its own file, and these have {average|a few KB} on average. That slows this job and every reader.
codeFirst: true
steps:
  - Repartition to about {wanted|200} right before the write, and remove any repartition to a larger number.
code:
  python: |-
    df.repartition({wanted|200}).write.parquet(path)
  jvm: |-
    df.repartition({wanted|200})  // directly before the write
  sql: |-
    INSERT INTO target SELECT /*+ REPARTITION({wanted|200}) */ * FROM result
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
