english: v05d34cfa
title: "{exception|错误}：Java 版本对这个 Spark 来说太新"
cause: Spark、Hadoop 或某个库不支持这个 Java 版本。它用到了 JDK 中已经改变的部分，或者无法读取该版本的 class 文件。
steps:
  - 把 JAVA_HOME 设为受支持的 JDK。Spark 2 用 Java 8，Spark 3.0 到 3.2 用 Java 8 或 11，Spark 3.3 到 3.5 用 Java 8、11 或 17，Spark 4 用 Java 17 或 21。
  - 或者把 Spark 和这个库升级到支持该 Java 的版本。
