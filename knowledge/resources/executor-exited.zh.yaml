english: vfbf63530
title: executor 以退出码 {code|1} 退出，原因在它自己的日志里
cause: 从退出码看不出原因。50 和 51 表示有未捕获的异常。对大多数退出码 Spark 都会写“bad node”，所以这并不表示节点有故障。
steps:
  - 用 `yarn logs -applicationId ID -containerId CONTAINER` 查看该容器的 stderr，或把应用 ID 发到这里。
  - 设置 spark.kubernetes.executor.deleteOnTermination=false 后重新运行，再用 `kubectl logs` 查看失败 pod 的日志。
  - 在 worker 的网页上或它的 work 目录中查看 executor 的 stderr。
  - 如果每个 executor 都在几秒内失败，检查 spark.executor.extraJavaOptions 和 jar，并确认各节点能访问 spark.driver.host。
  - 如果日志里有 OutOfMemoryError，调大 spark.executor.memory。
