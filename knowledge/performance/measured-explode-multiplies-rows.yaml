title: "{call|explode} multiplies the rows {factor|many} times"
role: warning
cause: >-
  Each item becomes a row with a copy of the other columns, in the task that read the original row. Spark sized those
  tasks before the rows were multiplied.
codeFirst: true
steps:
  - Filter or aggregate the array with array functions, and explode only what is left. Drop wide columns first.
  - >-
    If two arrays are exploded one after the other, every pair of items becomes a row. Use arrays_zip if they belong
    together by position.
  - If all the rows are needed, repartition before the explode.
code:
  python: |-
    df.select("id", F.expr("aggregate({column|items}, 0D, (total, item) -> total + item)"))  # no explode
    df.select("id", "{column|items}").repartition(64).select("id", F.explode("{column|items}"))
  jvm: |-
    df.select("id", "{column|items}").repartition(64).selectExpr("id", "explode({column|items})")
  sql: |-
    SELECT id, aggregate({column|items}, 0D, (total, item) -> total + item) FROM events
links:
  - title: Built-in functions
    url: https://spark.apache.org/docs/latest/sql-ref-functions-builtin.html
