title: The job reads {files|thousands of} small files from {input|its input}
role: warning
cause: >-
  The files have {average|a few KB} on average, so listing and opening them took most of {time|the time}. Without a
  schema, Spark reads text files twice.
codeFirst: true
steps:
  - Compact the files once, or have their writer make fewer, and read the compacted copy.
  - >-
    Until then, give the schema, and name the folder and not each file or a pattern. That saves one pass over the
    files.
code:
  python: |-
    spark.read.format("{format|json}").load({inputLiteral|path}).repartition({wanted|200}).write.parquet(compacted)  # once
    df = spark.read.parquet(compacted)
    # Until then: spark.read.schema("{schema|id long, ...}").format("{format|json}").load(...)
  jvm: |-
    reader.format("{format|json}").load({inputLiteral|path}).repartition({wanted|200})  // write this once, and read the copy
  sql: |-
    CREATE TABLE compacted USING parquet AS SELECT /*+ REPARTITION({wanted|200}) */ * FROM source
links:
  - title: Spark SQL performance tuning
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html
