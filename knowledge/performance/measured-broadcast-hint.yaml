title: A broadcast hint in the join on {keys|key} is on a table that is too large
role: warning
cause: >-
  Spark collected {rows|many} rows ({size|a large table} when compressed) to copy them to every executor. It would not
  choose that by size, so a hint most likely asks for it. The threshold setting has no effect on a hint.
codeFirst: true
steps:
  - Remove broadcast() or the BROADCAST hint from this join, so that Spark shuffles both sides.
code:
  python: |-
    left.join(right.hint("merge"), [{keyList|"key"}], "{joinType|inner}")  # with no F.broadcast(right)
  jvm: |-
    left.join(right.hint("merge"), sameKey, "{joinType|inner}")  // with no broadcast(right)
  sql: |-
    SELECT /*+ MERGE(r) */ ... FROM l JOIN r USING ({keys|key})  -- with no BROADCAST(r)
links:
  - title: Join strategy hints
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#join-strategy-hints
