title: A join with no equal key runs as a nested loop
role: warning
cause: >-
  The condition {condition|of the join} has no key that must be equal, so Spark compares every row of one side with
  every row of the other. No setting can fix that.
codeFirst: true
steps:
  - >-
    Compute a key that is equal for all rows that can match, such as a word, a prefix, a day or a grid cell. Join on
    it, and keep the condition.
  - If a row can match in several ways, explode its possible keys first, and remove repeated pairs afterwards.
code:
  python: |-
    left = left.withColumn("key", F.explode(possible_keys))  # such as F.split(text, " ")
    left.join(right, (left.key == right.key) & same_condition)  # {condition|...}
  jvm: |-
    left.withColumn("key", explode(possibleKeys)).join(right, sameKey.and(sameCondition))  // {condition|...}
  sql: |-
    SELECT ... FROM l JOIN r ON l.key = r.key AND {condition|...}
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
