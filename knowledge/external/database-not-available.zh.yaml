english: ve0c52a41
title: 数据库当前不可用
cause: 服务端有响应，但数据库正在启动、正在停止、已暂停、正在故障转移，或已达到其服务层级的上限。
steps:
  - text: 等数据库可用后重试。已暂停的 serverless 数据库会在第一次连接后启动。
    risk: 已经提交的分区会被再次写入，所以要先检查表。
  - 如果发生在大量写入期间，减少连接数（numPartitions）并调小 batchsize，或给数据库扩容。
