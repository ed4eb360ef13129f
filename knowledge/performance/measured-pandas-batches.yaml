title: The pandas UDF {udf|of this stage} needs too much memory for one batch
role: warning
cause: >-
  Python workers run outside the heap, and get up to 10,000 rows at a time by default. With wide rows, or a function
  that makes large arrays, one batch is too much.
confirm: The rows are wide, or the memory that the function uses grows with the size of the batch.
changes:
  - key: spark.sql.execution.arrow.maxRecordsPerBatch
    shrink: 10
    atLeast: 100
    why: Fewer rows in memory at a time
  - key: spark.executor.memoryOverhead
    grow: 2
    atLeast: "2g"
    why: Room outside the heap
steps:
  - Pass only the columns that the function needs. If it loads a model, load it once for each worker.
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
