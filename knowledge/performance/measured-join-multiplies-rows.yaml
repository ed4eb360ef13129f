title: The join on {keys|key} multiplies the rows {factor|many} times
role: warning
cause: >-
  The join makes {after|many} rows, and one of its sides has only {before|a few}, because values of {keys|key} repeat
  on both sides. Each row meets every row with the same key. No setting can fix that.
codeFirst: true
steps:
  - text: >-
      Make the lookup side unique for each key before the join. Join on the key column that is missing, or aggregate
      that side, or keep its current row for each key.
    risk: The result has fewer rows. Check which row of each key is the right one.
  - >-
    If all the pairs are meant and you only sum or count them, aggregate each side by the key first. Then join the
    totals.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
code:
  python: |-
    lookup.groupBy({keyList|"key"}).count().where("count > 1").show(5)  # keys that repeat
    facts.join(lookup.dropDuplicates([{keyList|"key"}]), ...)  # or filter it to its current rows
  jvm: |-
    lookup.groupBy({keyList|"key"}).count().where("count > 1").show(5);  // keys that repeat
    facts.join(lookup.dropDuplicates({keyList|"key"}), sameKey);  // or filter it to its current rows
  sql: |-
    SELECT {keys|key}, count(*) FROM lookup GROUP BY {keys|key} HAVING count(*) > 1
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
