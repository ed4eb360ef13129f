title: The driver worked alone for {share|most} of the run
role: warning
cause: >-
  For {time|a long time} no stage was running, so more executors would not help. The driver was running the code of
  the job, planning a large query, listing or committing files, or waiting for something.
codeFirst: true
steps:
  - >-
    Look at what the job does after {userFrame|the stage before the longest pause}. Move loops over rows into
    DataFrame operations.
  - >-
    If the job calls withColumn or union in a loop, use one select or one groupBy. If it iterates, call
    localCheckpoint every few rounds.
code:
  python: |-
    df.select("*", *[expression(name).alias(name + "_new") for name in names])  # in place of withColumn in a loop
links:
  - title: Spark configuration
    url: https://spark.apache.org/docs/latest/configuration.html
