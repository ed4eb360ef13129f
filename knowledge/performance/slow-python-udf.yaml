title: A Python UDF is slow
role: warning
cause: Spark sends each row to a Python worker, and calls the function once for each. It cannot optimize across a UDF.
steps:
  - Write the same logic with built-in functions, such as when, split and regexp_extract.
  - If it needs Python, make it a pandas UDF that works on whole columns.
  - Open connections and load models once for each partition, with mapInPandas or mapPartitions.
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
keywords: [slow udf, udf performance, pandas udf, vectorized, udf 很慢, udf 性能]
examples:
  - how do I make my udf faster
  - python udf太慢了
