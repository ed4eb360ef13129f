title: The join on {keys|key} multiplies the rows {factor|many} times
role: warning
cause: >-
  The join turns {before|its} rows into {after|many more}, because values of {keys|key} repeat on both sides. Each row
  meets every row with the same key. No setting can fix that.
codeFirst: true
steps:
  - text: >-
      Make one side unique for each key before the join. Join on the key column that is missing, or aggregate that
      side, or keep one row of each key.
    risk: The result has fewer rows. Check which row of each key is the right one.
  - >-
    If all the pairs are meant and you only sum or count them, aggregate each side by the key first. Then join the
    totals.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
code:
  python: |-
    right.groupBy({keyList|"key"}).count().where("count > 1").show(5)  # keys that repeat
    left.join(right.dropDuplicates([{keyList|"key"}]), ...)                # or aggregate it by the key
  jvm: |-
    right.groupBy({keyList|"key"}).count().where("count > 1").show(5);  // keys that repeat
    left.join(right.dropDuplicates({keyList|"key"}), sameKey);            // or aggregate it by the key
  sql: |-
    SELECT {keys|key}, count(*) FROM right_table GROUP BY {keys|key} HAVING count(*) > 1
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
