english: v84bac662
title: Xceiver count 超过上限：DataNode 没有空闲的传输线程
cause: 每个打开的 HDFS 文件都会占用所在 DataNode 的一个线程。大量 task 各自写很多分区时，可能把线程用光。
steps:
  - 减少同时打开的文件：写入前按分区列 repartition。
  - 管理员可以调大 DataNode 上的 dfs.datanode.max.transfer.threads。默认值是 4096，旧名称是 dfs.datanode.max.xcievers。
