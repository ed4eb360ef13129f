title: The Python UDF {udf|of this stage} needs too much memory in each worker
role: warning
cause: >-
  Python workers run outside the heap, one for each core. A UDF gets one row at a time, so most likely each worker loads
  its own copy of a large table or model.
confirm: The function loads or keeps something large, such as a dictionary.
steps:
  - If the function looks values up in a table, read that table as a DataFrame and join it instead.
  - If it needs a model, lower spark.executor.cores, so that fewer workers hold a copy.
code:
  python: |-
    df.join(spark.read.load(lookup_path), "key", "left")  # in place of the look-up in {udf|the UDF}
links:
  - title: Spark configuration
    url: https://spark.apache.org/docs/latest/configuration.html
