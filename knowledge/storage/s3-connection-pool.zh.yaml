english: v7e0dd96a
title: Timeout waiting for connection from pool：S3 客户端没有空闲连接
cause: 一个 JVM 中打开的 S3 流超过了连接池的上限。同时运行的 task 和上传线程很多，或者有代码没有关闭流。
confirm: 堆栈中有 S3A、EMRFS 或 AWS SDK。其他 HTTP 客户端也会输出同样的信息，它们有各自的连接池配置。
steps:
  - 在 EMRFS 上，应改为调大 spark.hadoop.fs.s3.maxConnections。使用 Iceberg 的 S3FileIO 时，调大 catalog 属性 http-client.apache.max-connections。
  - 如果加大连接池只是推迟了报错，查找从未关闭的流。
why:
  More connections for each JVM: 每个 JVM 有更多连接
