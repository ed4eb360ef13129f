title: A join with OR in its condition runs as a nested loop
role: warning
cause: >-
  The condition {condition|with OR} has no key that must be equal, so Spark compares every row of one side with every
  row of the other. No setting can fix that.
codeFirst: true
steps:
  - >-
    Make one join for each alternative, and put the results together. Leave out of the second join the pairs that the
    first one found.
  - For an outer join, add the rows with no match by an anti join.
code:
  python: |-
    first = left["{firstLeft|a}"] == right["{firstRight|a}"]
    second = left["{secondLeft|b}"] == right["{secondRight|b}"]
    left.join(right, first).union(left.join(right, second & ~first.eqNullSafe(True)))
  jvm: |-
    left.join(right, left.col("{firstLeft|a}").equalTo(right.col("{firstRight|a}")))
      .union(left.join(right, left.col("{secondLeft|b}").equalTo(right.col("{secondRight|b}")).and(notTheFirst)))
  sql: |-
    SELECT ... FROM l JOIN r ON l.{firstLeft|a} = r.{firstRight|a}
    UNION ALL
    SELECT ... FROM l JOIN r ON l.{secondLeft|b} = r.{secondRight|b} AND (l.{firstLeft|a} = r.{firstRight|a}) IS NOT TRUE
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
