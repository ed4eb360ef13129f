title: Spark broadcast a table that is too large, in the join on {keys|key}
role: warning
cause: >-
  Spark estimated {input|the table} at less than {threshold|the threshold}, from its compressed files. It then
  collected {rows|many} rows ({size|a large table} when compressed) to copy them to every executor.
changes:
  - key: spark.sql.autoBroadcastJoinThreshold
    set: -1
    why: Stops broadcasts by estimate
steps:
  - >-
    To stop only this broadcast, give the table a merge hint in place of the setting. If the code has a broadcast()
    hint on it, remove that.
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
