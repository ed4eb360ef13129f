english: v5871a42a
title: "{exception|并发更新}：另一个写入方先修改了这张 Delta 表"
cause: Delta 在提交时会检查它读取过的数据是否没有变化。另一次写入或 OPTIMIZE 修改了相同的分区或表的元数据。
steps:
  - 重试这个操作。这次没有提交任何内容。
  - 给表分区，并在每个 MERGE、UPDATE 或 DELETE 的条件中写明分区值，让各写入方使用不同的分区。否则就逐个运行它们。
  - 如果是 ConcurrentTransactionException，停止使用同一个 checkpointLocation 的第二个流。
