english: v354fb744
title: 所有 executor 或节点都已被排除（excluded），task 无处可运行
cause: executor 或节点上发生失败后，Spark 就不再使用它，现在已经没有可用的了。根因是之前那些失败的错误。
steps:
  - 查看这条信息下方的“Most recent failure”，或第一条“Lost task”。
  - 集群很小时，设置 spark.excludeOnFailure.enabled=false。
  - 集群很小时，设置 spark.blacklist.enabled=false。
