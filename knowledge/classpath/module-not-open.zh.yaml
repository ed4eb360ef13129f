english: v6936d6a8
title: "{exception|错误}：Java 模块系统禁止访问 {package|某个 JDK 包}"
cause: 从 Java 16 起，除非 JVM 启动时带上 --add-opens，否则 JDK 内部包不对外开放。从 Spark 3.3 起，spark-submit 会自动加上常用选项，但 IDE、测试运行器或内嵌 Spark 的应用不会。
steps:
  - 如果 JVM 是你自己启动的，在命令行或 JAVA_TOOL_OPTIONS 中传入 --add-opens（或 --add-exports）。完整列表见 Spark 的 JavaModuleOptions 类。
  - 3.3 之前的 Spark 不支持 Java 17。把 JAVA_HOME 设为 Java 8（Spark 3 也可以用 Java 11），或升级 Spark。
why:
  Opens the package on the driver: 在 driver 上开放这个包
  Opens it on the executors: 在 executor 上开放这个包
