english: v7319a800
title: 应用正在等待它的 AM 容器
cause: YARN 已接受该应用，但还没有为它的 ApplicationMaster（AM）找到资源。这条信息没有说明原因。
steps:
  - 在 ResourceManager UI 中查看队列的剩余容量，并运行 `yarn node -list -all` 查找不健康的节点。
  - 如果队列已满，可以等待、用 --queue 换一个队列，或调小 spark.driver.memory。
