title: A cartesian join pairs every row with every other row
role: warning
cause: The join has no condition, so it makes {pairs|all possible} pairs. No setting can fix that.
codeFirst: true
steps:
  - >-
    Add the key that the two sides share. If a later filter or UDF picks the pairs, turn it into a condition on equal
    columns.
  - If all pairs are meant, filter and aggregate both sides first.
code:
  python: |-
    left.join(right, "shared_key")  # in place of crossJoin
  jvm: |-
    left.join(right, "shared_key")  // in place of crossJoin
  sql: |-
    SELECT ... FROM l JOIN r ON l.shared_key = r.shared_key
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
