english: v1f31db69
title: 可能有另一个 Derby 实例正在使用本地的 metastore_db
cause: 没有 metastore 服务时，Spark 把 catalog 保存在本地的 Derby 数据库 metastore_db 中。同一时间只能有一个 JVM 打开它，而且它的目录必须可写。
steps:
  - 停止另一个 Spark shell、notebook 或 Thrift server，或者从另一个可写的目录启动这个作业。
  - text: 如果没有其他进程在运行，删除 metastore_db/*.lck。
    risk: 如果仍有进程打开着这个数据库，这可能损坏 catalog。
  - 要在多个作业之间共用 catalog，使用 metastore 服务（hive.metastore.uris）。
