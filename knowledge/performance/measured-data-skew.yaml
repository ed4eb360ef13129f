title: "Data skew: one value of {keys|key} has {share|most} of the rows of a join"
role: warning
cause: >-
  All rows with the same {keys|key} go to one task, so the job waits for that task. The large key is often null, empty
  or a default value. More partitions cannot split one key.
changes:
  - key: spark.sql.adaptive.enabled
    set: true
    versions: ">=3.0"
    why: Lets Spark split the skewed partitions of a join
  - key: spark.sql.adaptive.skewJoin.enabled
    set: true
    why: Splits the skewed partitions of a join
    otherwise:
      - key: spark.sql.adaptive.forceOptimizeSkewedJoin
        set: true
        why: Splits a skewed join even where that takes another shuffle
  - key: spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes
    set: "{skewThreshold}"
    why: The large partition is below the size at which Spark splits one
  - key: spark.sql.adaptive.advisoryPartitionSizeInBytes
    set: "{advisorySize}"
    why: The size of the pieces
steps:
  - >-
    If the settings are not enough, salt the key: spread the large side over 16 values, and repeat the other side for
    each.
  - >-
    The smaller side has {smallSide|an unknown size}. If every executor can hold it, use broadcast() on it instead.
    Then there is no shuffle.
  - To find that key, count the rows for each value of {keys|key}, and sort by the count.
  - text: If that key is null or a placeholder, filter its rows out before this step, and handle them separately.
    risk: Those rows are missing from the result, unless you add them back with a union.
code:
  python: |-
    large = large.withColumn("salt", F.floor(F.rand(1) * 16))
    small = small.crossJoin(spark.range(16).toDF("salt"))
    large.join(small, [{keyList|"key"}, "salt"], "{joinType|inner}").drop("salt")
  jvm: |-
    large.withColumn("salt", expr("floor(rand(1) * 16)"))
      .join(small.crossJoin(spark.range(16).toDF("small_salt")),
        sameKey.and(expr("salt = small_salt")), "{joinType|inner}")  // sameKey: the condition on {keys|key}
  sql: |-
    SELECT ... FROM (SELECT *, floor(rand(1) * 16) AS salt FROM large) l
    {joinType|inner} JOIN (SELECT *, explode(sequence(0, 15)) AS salt FROM small) s
    USING ({keys|key}, salt)
links:
  - title: Optimizing skew join
    url: https://spark.apache.org/docs/latest/sql-performance-tuning.html#optimizing-skew-join
