title: A job waits in the queue and does not start
role: warning
cause: >-
  YARN keeps an application in the state ACCEPTED until its queue has room for the ApplicationMaster. Send the
  application id, and I will say what holds the queue.
steps:
  - >-
    Look at the queue on the Scheduler page of the ResourceManager. Stop idle shells and notebooks, or use another
    queue with --queue.
  - >-
    If the queue has free memory, its share for ApplicationMasters may be full. Lower spark.driver.memory, or ask an
    administrator to raise that share.
links:
  - title: Running Spark on YARN
    url: https://spark.apache.org/docs/latest/running-on-yarn.html
keywords:
  - stuck in ACCEPTED
  - pending
  - queued
  - waiting for resources
  - not starting
  - 排队
  - 等待资源
  - 提交后不运行
  - 队列
  - 任务提交
examples:
  - my application has been accepted for an hour
  - 作业提交后拿不到资源
