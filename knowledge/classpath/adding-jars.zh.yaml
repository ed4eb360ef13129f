english: v91a7319d
title: 如何给作业添加 jar 包或依赖库
cause: driver 和每个 executor 都需要这个 jar。只有提交作业时指定了它，Spark 才会分发过去。
steps:
  - 用 --jars a.jar,b.jar（spark.jars）指定文件。这个选项要写在应用文件名之前。
  - Maven 上的库可以用 --packages group:artifact:version，它的依赖也会一并下载。库的 Scala 版本必须与 Spark 的一致。
  - 自己的代码连同依赖打成一个 jar，并把 Spark 标记为 provided。
