title: Task {task|N} of stage {stageId|N} has not ended after {longest|a long time}
role: warning
cause: >-
  {finished|Nearly all} of {tasks|the} tasks finished, the median in {median|a moment}. Task {task|N} is on executor
  {executor|N} ({host|one node}). A task has no metrics until it ends, so it may hang in a call, or have far more
  data.
codeFirst: true
steps:
  - Give each call to a service, a database or a lock in this step a timeout and a retry.
  - >-
    To see what the task waits for, take a thread dump of executor {executor|N} in the Spark UI. For Python, use
    py-spy on its worker.
  - >-
    If the Spark UI shows that it has read far more rows than the median, salt the largest key or broadcast the small
    side of the join.
code:
  python: |-
    requests.get(url, timeout=10)  # on every call; catch the timeout and try again
    with ThreadPoolExecutor(8) as pool:  # within mapPartitions, wait for several calls at once
        results = list(pool.map(call, rows))
  jvm: |-
    connection.setConnectTimeout(10000);
    connection.setReadTimeout(10000);  // on every call; catch the timeout and try again
links:
  - title: Spark configuration
    url: https://spark.apache.org/docs/latest/configuration.html
