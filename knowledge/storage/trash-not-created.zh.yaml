english: v8dd6b61e
title: Can't create trash directory：旧文件没有移入 HDFS 回收站
cause: HDFS 无法在用户的 .Trash 中创建目录。这条警告不会导致作业失败，但旧文件可能被直接删除，回收站中不留副本。
steps:
  - 确认用户的主目录在 HDFS 中存在且可写，并且 .Trash 中没有与该目录同名的文件。
