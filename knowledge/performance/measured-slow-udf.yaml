title: The Python UDF {udf|of this stage} takes {perRow|a long time} for each row
role: warning
cause: >-
  Spark calls the function once for each of {rows|its} rows. At this speed it most likely calls a service or loads
  something each time.
codeFirst: true
steps:
  - Call it once for each distinct value of {columns|its columns}, and join the results back.
  - >-
    Open connections and load models once for each partition, with mapPartitions or mapInPandas. Send requests in
    batches.
code:
  python: |-
    results = df.select({columnList|"value"}).distinct().withColumn("result", {udf|function}({columnList|"value"}))
    df.join(results, [{columnList|"value"}], "left")
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
