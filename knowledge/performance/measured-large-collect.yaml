title: "{call|collect} brings {size|all the data} to the driver"
role: warning
cause: >-
  {call|collect} sends all {rows|the} rows to one process. They arrive compressed, and take several times more memory
  there. Only one core works on them there.
codeFirst: true
changes:
  - key: spark.driver.maxResultSize
    set: "{resultLimit}"
    why: The result is larger than this limit
  - key: spark.driver.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: The driver holds the result about three times
  - key: spark.driver.memoryOverhead
    grow: 1.5
    atLeast: "{overhead}"
    onlyWith: "overhead"
    why: Python holds its copy outside the heap
steps:
  - >-
    Filter, join and aggregate in Spark, and bring only the small result to the driver. To keep all rows, write them
    with df.write.
  - If the driver must see every row, use toLocalIterator(), which holds one partition at a time.
code:
  python: |-
    # It now collects {columns|all columns}.
    df.groupBy("key").agg(F.sum("value")).{call|collect}()  # in place of df.{call|collect}() and a loop
    df.write.parquet(path)                        # if all rows are needed
  jvm: |-
    df.groupBy("key").agg(sum("value")).{call|collect}();  // in place of df.{call|collect}() and a loop
links:
  - title: Spark configuration
    url: https://spark.apache.org/docs/latest/configuration.html
