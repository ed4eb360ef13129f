english: vb37cbedf
title: No FileSystem for scheme {scheme|（见路径）}：缺少对应的连接器
cause: Hadoop 根据路径的 scheme 选择文件系统类。classpath 中没有 jar 为这个 scheme 提供类。
steps:
  - 用 --jars 或 --packages 添加连接器：gs:// 用 gcs-connector，abfss:// 和 wasbs:// 用 hadoop-azure，oss:// 用 hadoop-aliyun。如果仍然报错，在 spark.hadoop.fs.{scheme|SCHEME}.impl 中指定它的类。
  - 如果 scheme 是 hdfs 或 file，说明你的 assembly jar 丢失了 META-INF/services/org.apache.hadoop.fs.FileSystem 中的条目。在构建时合并这些 service 文件。
  - 检查路径的拼写。http URL 上的文件要先下载，Windows 路径要写成 file:///C:/data。
