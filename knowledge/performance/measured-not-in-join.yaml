title: NOT IN with a subquery runs as a nested loop
role: warning
cause: >-
  NOT IN must treat a null as a possible match, so Spark compares every row of one side with every row of the other.
  No setting can fix that.
codeFirst: true
steps:
  - text: Use NOT EXISTS or a left anti join, which Spark runs on equal keys.
    risk: A null in the subquery no longer removes every row, and rows whose own key is null are kept.
code:
  python: |-
    left.join(right, same_keys, "left_anti")
  jvm: |-
    left.join(right, sameKeys, "left_anti")
  sql: |-
    SELECT ... FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE r.key = l.key)
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
