english: v2e15c525
title: IllegalArgumentException：Wrong FS，路径属于另一个文件系统
cause: 代码用 {expected|某个文件系统} 的客户端访问了 scheme 或主机不同的路径。FileSystem.get(conf) 总是返回默认的文件系统。
steps:
  - 用 path.getFileSystem(conf) 或 FileSystem.get(uri, conf)，根据路径获取文件系统。
  - 如果是 Spark 或 Hive 抛出的，让 fs.defaultFS、staging 目录和表的 location 使用同一个文件系统。本地路径需要三个斜杠：file:///。
