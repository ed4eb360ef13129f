english: v9a0ccaa2
title: native-lzo 库没有加载成功
cause: 集群的 Hadoop 配置里列出了 LZO 编解码器，但它的本地库没有安装，或不在库路径中。只有作业读写 LZO 数据时才有影响。
steps:
  - 如果作业用到 LZO，请集群管理员安装这个库，再把它的目录写入 spark.executor.extraLibraryPath 和 spark.driver.extraLibraryPath。
