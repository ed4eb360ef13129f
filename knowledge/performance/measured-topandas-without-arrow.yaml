title: toPandas brings {rows|all} rows to the driver, with Arrow switched off
role: warning
cause: >-
  toPandas sends {size|all the data} to one process. Without Arrow each row becomes a Python object first, which is
  slow and takes many times more memory.
codeFirst: true
changes:
  - key: spark.sql.execution.arrow.pyspark.enabled
    set: true
    versions: ">=2.3"
    why: toPandas needs much less memory with Arrow
  - key: spark.driver.maxResultSize
    set: "{resultLimit}"
    why: The result is larger than this limit
  - key: spark.driver.memoryOverhead
    grow: 1.5
    atLeast: "{overhead}"
    onlyWith: "overhead"
    why: pandas holds its copy outside the heap
  - key: spark.driver.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The driver holds the result about three times
steps:
  - >-
    Filter, join and aggregate in Spark, and bring only the small result to the driver. To keep all rows, write them
    with df.write.
  - >-
    Arrow needs the pyarrow package on the driver. With Arrow, array columns arrive as NumPy arrays instead of lists.
code:
  python: |-
    # It now collects {columns|all columns}.
    df.groupBy("key").agg(F.sum("value")).toPandas()  # in place of df.toPandas().groupby(...)
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
