english: vc5003c23
title: Too many open files：进程打开的文件数达到上限
cause: 打开的文件和 socket 共用一个上限，通常只有 1024 或 4096。shuffle 时每个 task 可能为每个分区打开一个文件。代码不关闭流或连接，也会达到上限。
steps:
  - 把运行 Spark 的用户的 `ulimit -n` 调大到 65536。在集群上，之后要重启 NodeManager 或 worker。
  - 在此之前，先调小 spark.executor.cores。或者调小 spark.shuffle.sort.bypassMergeThreshold，让每个 task 只写一个文件。
  - 如果 `lsof -p PID` 的数量持续增长，请关闭代码中打开的流和客户端。
