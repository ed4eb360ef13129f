title: One task of stage {stageId|N} took {longest|far longer} with ordinary data, and the others {median|a moment}
role: warning
cause: >-
  Task {task|N} of {tasks|the stage} ran on executor {executor|N} ({host|one node}), and read no more than the others.
  So this is not data skew. It waited for something, or a few of its rows are very slow to process.
codeFirst: true
steps:
  - Look for what the task waits for, such as a service or a lock, and give each call a timeout and a retry.
  - If the slow rows are next to each other, call repartition before this step, to spread them over all tasks.
  - >-
    If it is a different task in each run, set spark.speculation=true. That runs a task twice, so do not use it if
    tasks write to a service.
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
