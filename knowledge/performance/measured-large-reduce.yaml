title: "{call|reduce} brings {size|a large value from each task} to the driver"
role: warning
cause: >-
  {call|reduce} sends the result of every task to the driver, and combines them only there. With many tasks and large
  values, such as matrices or maps, that is too much.
codeFirst: true
steps:
  - Use treeReduce or treeAggregate in its place. They combine the values on the executors first.
  - Fewer partitions also send fewer values.
code:
  python: |-
    rdd.treeReduce(combine, depth=3)  # in place of rdd.{call|reduce}(combine)
  jvm: |-
    rdd.treeReduce(combine, 3)  // in place of rdd.{call|reduce}(combine)
links:
  - title: RDD programming guide, actions
    url: https://spark.apache.org/docs/latest/rdd-programming-guide.html#actions
