title: The same work is done {times|several} times, with no cache
role: warning
cause: >-
  Each action, such as count or write, computes its DataFrame again from {input|the source}. The repeats of {work|that
  work} took {time|much of the run}.
codeFirst: true
steps:
  - Call persist on the DataFrame that the actions share, after its costly steps and before the first action.
  - If the actions are in a loop over values, use one groupBy or one write with partitionBy instead.
code:
  python: |-
    shared = df.persist()  # after {work|the costly steps}
    # ... all actions on shared ...
    shared.unpersist()
  jvm: |-
    df.persist();  // after {work|the costly steps}
    // ... all actions on df ...
    df.unpersist();
  sql: |-
    CACHE TABLE shared AS SELECT ...  -- then query shared
links:
  - title: Caching data
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#caching-data
