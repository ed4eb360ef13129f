title: Client mode or cluster mode
role: warning
cause: >-
  In client mode the driver runs in the process that submits the job. In cluster mode it runs in a YARN container.
  Executors run in containers in both.
steps:
  - >-
    Use --deploy-mode cluster for scheduled jobs. The job then does not depend on the machine that submitted it, and YARN keeps
    the log of the driver.
  - Use client mode for shells and notebooks. YARN shows such a job as succeeded even when its driver fails.
  - In cluster mode the driver cannot read files of the machine that submitted it. Send them with --files.
links:
  - title: Running Spark on YARN
    url: https://spark.apache.org/docs/latest/running-on-yarn.html
keywords:
  - deploy mode
  - client mode
  - cluster mode
  - yarn-client
  - yarn-cluster
  - difference
  - versus
  - vs
  - 部署模式
  - client 模式
  - cluster 模式
  - 区别
examples:
  - which deploy mode should I use
  - client和cluster模式的区别
