title: The scan of {input|a table} has no partition filter, and reads all {partitions|its} partitions
role: warning
cause: >-
  The query keeps only {kept|a small part} of the rows, by {filterColumns|other columns}. Spark skips folders only for
  a filter on the partition column itself, with no UDF around it.
codeFirst: true
steps:
  - text: >-
      Add a plain filter on the partition column, right after the read. The names of the folders show that column.
    risk: Rows in the other partitions are not read. Include every partition that can hold a matching row.
code:
  python: |-
    df.where(F.col("{column|partition_column}").between(first, last))  # keep your own filter too
  jvm: |-
    df.where(col("{column|partition_column}").between(first, last))  // keep your own filter too
  sql: |-
    SELECT ... FROM source WHERE {column|partition_column} BETWEEN '...' AND '...'
links:
  - title: Partition discovery
    url: https://spark.apache.org/docs/latest/sql-data-sources-parquet.html#partition-discovery
