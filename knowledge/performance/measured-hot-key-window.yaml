title: One value of {keys|key} has {share|most} of the data in a window
role: warning
cause: >-
  The window for {call|a function} sorts all rows of one {keys|key} in one task. No setting can split one key of a
  window.
codeFirst: true
steps:
  - >-
    Use an aggregate in place of the window, if you need only a total or the first row of each key. Spark computes it
    in all tasks.
  - >-
    Otherwise run the window by {keys|key} and a range of {orderColumn|the order column}, such as the day. Then add
    the totals of the earlier ranges.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
code:
  python: |-
    # A total for each key:
    df.join(F.broadcast(df.groupBy({keyList|"key"}).agg(F.sum("{column|value}"))), [{keyList|"key"}])
    # The first or last row of each key:
    df.groupBy({keyList|"key"}).agg(F.max(F.struct("{orderColumn|order_column}", *other_columns)))
  jvm: |-
    // The first or last row of each key:
    df.groupBy({keyList|"key"}).agg(expr("max(struct({orderColumn|order_column}, other_column))"))
  sql: |-
    SELECT {keys|key}, max(struct({orderColumn|order_column}, other_column)) AS last_row
    FROM events GROUP BY {keys|key}
links:
  - title: Window functions
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-window.html
