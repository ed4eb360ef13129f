title: df.rdd sends each of {rows|many} rows through Python
role: warning
cause: Each row is turned into a Python object and back, and Spark cannot skip columns or rows for it.
codeFirst: true
steps:
  - >-
    Write the same logic with DataFrame functions. If it needs Python, select only the columns that it uses, and call
    mapInPandas.
code:
  python: |-
    df.groupBy("key").agg(F.sum("value"))  # in place of df.rdd.map(...).reduceByKey(...)
links:
  - title: Built-in functions
    url: https://spark.apache.org/docs/latest/sql-ref-functions-builtin.html
