english: v0037dd16
title: NoClassDefFoundError：无法初始化类 {class}
cause: 这个类存在，但首次使用时它的静态初始化失败了。JVM 不会重复输出最初的错误，它在同一个 JVM 日志中更靠前的位置。
steps:
  - 在同一个 executor 或 driver 的日志中搜索第一个 ExceptionInInitializerError 或 UnsatisfiedLinkError，查看它的“Caused by”。
  - 如果是你自己的 Scala object，把 SparkSession、连接和读文件的代码移出它的主体。主体代码会在每个 executor 上再执行一遍。
  - 如果是某个库的类，排查版本冲突（Jackson、Guava、Netty）、不受支持的 Java 版本或无法加载的本地库。
