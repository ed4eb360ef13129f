english: vff64c271
title: "{exception|错误}：某个 jar 构建时所用的 Scala 版本与这个 Spark 不同"
cause: Scala 2.11、2.12 和 2.13 之间二进制不兼容。应用或它的某个库的后缀（如 _2.13）与运行它的 Spark 不同。
steps:
  - 让每个依赖和每个 --packages 坐标都使用 Spark 所用 Scala 版本的后缀。在构建中设置相同的 scalaVersion，然后重新构建。
  - "`spark-submit --version` 会显示这个版本。Spark 2.4 通常使用 Scala 2.11，Spark 3 使用 2.12，Spark 4 使用 2.13。"
