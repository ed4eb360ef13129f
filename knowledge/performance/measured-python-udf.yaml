title: The Python UDF {udf|of this stage} is called for each of {rows|many} rows
role: warning
cause: >-
  Spark sends each row to a Python worker, and calls the function once for each. That is many times slower than a
  built-in function.
codeFirst: true
steps:
  - Write the same logic on {columns|its columns} with built-in functions, such as when, split and regexp_extract.
  - If it needs Python, make it a pandas UDF that works on whole columns.
code:
  python: |-
    @F.pandas_udf(return_type)  # if no built-in function can do it
    def {udf|function}(values: pd.Series) -> pd.Series:
        return values.str.lower()  # your logic, on the whole column
    df.select({udf|function}({columnList|"value"}))
links:
  - title: Apache Arrow in PySpark
    url: https://spark.apache.org/docs/latest/api/python/tutorial/sql/arrow_pandas.html
