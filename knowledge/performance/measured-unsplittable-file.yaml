title: One task reads {input|a file} alone, because the file cannot be split
role: warning
cause: >-
  Spark cannot split a gzip file, a multiLine CSV or JSON file, or one Parquet row group. One task read {size|the
  file} and did all the work up to the next shuffle. No setting can split it.
codeFirst: true
steps:
  - >-
    Repartition right after the read, so that only the read itself is in one task. Give the schema, or Spark reads the
    file twice.
  - If the file is read often, convert it to Parquet once, or ask for many smaller files.
code:
  python: |-
    df = spark.read.schema(schema).format("{format|csv}").load({inputLiteral|path}).repartition({wanted|200})  # keep your options
  jvm: |-
    df.repartition({wanted|200})  // directly after the read of {input|the file}
  sql: |-
    SELECT /*+ REPARTITION({wanted|200}) */ * FROM source
links:
  - title: Tuning Spark, level of parallelism
    url: https://spark.apache.org/docs/latest/tuning.html#level-of-parallelism
