title: The Python code of stage {stageId|N} holds too much at once
role: warning
cause: >-
  Python workers run outside the heap. This stage runs {udf|your function} on {tasks|a few} partitions. Most likely it
  keeps a whole partition, or each worker loads a large model or table.
confirm: The function keeps its rows or batches in a list, or loads something large.
steps:
  - Process one row or batch at a time, and yield the results. Do not call list() or pd.concat() on the iterator.
  - If the function needs a whole partition, repartition before it, so that each is smaller.
code:
  python: |-
    def {udf|function}(items):
        for item in items:  # not list(items) or pd.concat(items)
            yield process(item)
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
