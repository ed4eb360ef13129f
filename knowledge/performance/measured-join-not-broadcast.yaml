title: The join on {keys|key} shuffles {largeSide|a large table} to meet only {smallSide|a small one}
role: warning
cause: >-
  Spark shuffled and sorted both sides, although the small one fits on every executor. Broadcasts are switched off, or
  the side is above the threshold, or a hint asks for this join.
codeFirst: true
steps:
  - Broadcast the small side, and remove any merge or shuffle hint. The large side then needs no shuffle.
code:
  python: |-
    large.join(F.broadcast(small), [{keyList|"key"}], "{joinType|inner}")
  jvm: |-
    large.join(broadcast(small), sameKey, "{joinType|inner}")
  sql: |-
    SELECT /*+ BROADCAST(small) */ ... FROM large JOIN small USING ({keys|key})
links:
  - title: Join strategy hints
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#join-strategy-hints
