english: v7ddd8d48
title: 新表对应的存储位置已存在
cause: catalog 中没有这个名称的表，但它的目录已存在。可能是某次写入被中断、删表时没有删除文件，或者会话使用的 catalog 与之前不同。
steps:
  - 要保留数据，用 CREATE TABLE ... LOCATION 注册它，或换一个表名或位置。
  - text: 如果这些文件已经没有用，删除 {path|该目录} 后重新运行。
    risk: 该目录中的数据会丢失。
  - 如果之前的运行应该已经创建了这张表，使用 enableHiveSupport() 和同一个 metastore。内存 catalog 在退出时不会保留它的表。
