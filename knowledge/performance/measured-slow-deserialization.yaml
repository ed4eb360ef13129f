title: Tasks of stage {stageId|N} are slow to deserialize
role: warning
cause: >-
  The median task of stage {stageId|N} took {unpacking|long} to deserialize and {running|less} to run. Its function
  refers to a large object from the driver, and every task rebuilds that object.
steps:
  - Broadcast the object, and read the broadcast's value inside the function, not on the driver.
  - If the function uses a field of its class, copy that field to a local variable, so that the whole instance is not captured.
links:
  - title: Tuning Spark, broadcasting large variables
    url: https://spark.apache.org/docs/latest/tuning.html#broadcasting-large-variables
