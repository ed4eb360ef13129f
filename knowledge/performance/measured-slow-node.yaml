title: Tasks run slowly on {host|one node}
role: warning
cause: >-
  In stage {stageId|N}, tasks on {host|one node} took up to {longest|far longer}, while the median was {median|a
  moment}. They had no more data than the others. The node is probably overloaded, or has a failing disk or network
  link.
changes:
  - key: spark.speculation
    set: true
    why: Starts a second copy of a slow task on another node
steps:
  - Ask the cluster's administrators to look at the load and the disks of {host|that node}.
  - Speculation runs a task twice, so leave it off if tasks write to a database or call a service.
links:
  - title: Spark configuration
    url: https://spark.apache.org/docs/latest/configuration.html
