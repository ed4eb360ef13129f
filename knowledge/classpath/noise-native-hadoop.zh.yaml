english: ve7193b86
title: Unable to load native-hadoop library：这条信息无害
cause: Hadoop 改用自己的 Java 代码来代替可选的本地库。大多数 Spark 作业都会输出这条信息。
steps:
  - 无需处理。如果想使用这个库，把 Hadoop 的 lib/native 目录加入 LD_LIBRARY_PATH。
