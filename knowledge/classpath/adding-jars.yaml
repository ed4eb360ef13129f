title: How to add a jar or a library to a job
role: warning
cause: >-
  The driver and every executor need the jar. Spark copies it to them only if you name it when you submit the job.
steps:
  - Give the files with --jars a.jar,b.jar (spark.jars). Put the option before the name of your application.
  - >-
    For a library on Maven, use --packages group:artifact:version, which also brings its dependencies. Its Scala
    version must be that of Spark.
  - For your own code, build one jar with its dependencies, and mark Spark as provided.
links:
  - title: Submitting applications
    url: https://spark.apache.org/docs/latest/submitting-applications.html
keywords:
  - add jar
  - include jar
  - external library
  - dependency
  - "--jars"
  - "--packages"
  - maven
  - connector
  - 添加 jar
  - 依赖包
  - 第三方
  - 引入
examples:
  - how to include a third party jar in spark-submit
  - 怎么添加jar包
