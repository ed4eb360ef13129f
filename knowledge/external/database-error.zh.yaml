english: vb2d5c61f
title: 数据库报错：{exception|SQLException}
cause: 错误来自数据库或它的驱动，而不是 Spark。
steps:
  - 在数据库手册中搜索这条报错信息或错误码。以同一个用户在数据库自带的客户端中执行同一条语句。
  - 查看数据库当时的日志，并确认驱动的版本支持该服务端。
