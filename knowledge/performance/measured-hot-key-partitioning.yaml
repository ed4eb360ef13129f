title: One value of {keys|key} has {share|most} of the data after a repartition
role: warning
cause: >-
  The rows are placed by {keys|key}, so one task gets all rows of the largest key. More partitions cannot split one
  key.
codeFirst: true
steps:
  - >-
    Repartition by {keys|key} and a random number, so that a large key is spread over several tasks. If nothing needs
    the rows of a key together, leave the key out.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
code:
  python: |-
    df.repartition(64, {keyList|"key"}, F.floor(F.rand(1) * 16))
  jvm: |-
    df.repartition(64, expr("struct({keys|key}, floor(rand(1) * 16))"))
  sql: |-
    SELECT * FROM events DISTRIBUTE BY {keys|key}, floor(rand(1) * 16)
links:
  - title: Optimizing skew join
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#optimizing-skew-join
