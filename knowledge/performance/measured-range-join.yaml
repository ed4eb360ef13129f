title: A range join on {point|a column} between {low|two} and {high|others} runs as a nested loop
role: warning
cause: >-
  Spark cannot look up rows by a range, so it checks {point|each value} against every range of the other side. No
  setting can fix that.
codeFirst: true
steps:
  - >-
    Give both sides a bucket about as wide as a usual range. Join on the bucket, and keep the range as a further
    condition. For times, use seconds or days.
code:
  python: |-
    width = 1000  # about the usual {high|high} - {low|low}
    ranges = ranges.withColumn("bucket", F.explode(F.sequence(F.floor(F.col("{low|low}") / width), F.floor(F.col("{high|high}") / width))))
    points = points.withColumn("bucket", F.floor(F.col("{point|value}") / width))
    points.join(ranges, (points.bucket == ranges.bucket) & same_condition, "{joinType|inner}")
  jvm: |-
    // 1000 is about the usual {high|high} - {low|low}
    points.join(
      ranges.withColumn("bucket", expr("explode(sequence(floor({low|low} / 1000), floor({high|high} / 1000)))")),
      expr("floor({point|value} / 1000) = bucket").and(sameCondition), "{joinType|inner}")
  sql: |-
    -- 1000 is about the usual {high|high} - {low|low}
    SELECT ... FROM points {joinType|inner} JOIN
      (SELECT *, explode(sequence(floor({low|low} / 1000), floor({high|high} / 1000))) AS bucket FROM ranges)
    ON floor({point|value} / 1000) = bucket AND {condition|...}
links:
  - title: JOIN
    url: https://spark.apache.org/docs/latest/sql-ref-syntax-qry-select-join.html
