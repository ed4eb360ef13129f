english: vffffe632
title: ServiceConfigurationError：Java 无法加载 {class|某个 provider 类}
cause: classpath 中的某个 jar 把 {class|一个类} 注册为插件，但 Java 无法创建它。Spark 会加载所有已注册的数据源，包括作业用不到的。
steps:
  - 使用这个 jar 针对当前 Spark 和 Scala 版本的构建；如果作业不需要它，就移除它。
  - 确认 classpath 中只有一份这个 jar。集群可能已经自带了一份。
