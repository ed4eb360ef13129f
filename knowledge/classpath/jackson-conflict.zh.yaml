english: vbb0bac97
title: "{exception|错误}：Jackson 或 json4s 版本冲突"
cause: Spark 需要与它构建时版本一致的 jackson-core、jackson-databind、jackson-module-scala 和 json4s。另一个依赖需要或引入了不同的版本。
steps:
  - 把所有 Jackson 和 json4s 依赖设为 Spark 的 jars 目录中的版本，或从引入它们的依赖中排除它们。
  - 如果你的代码需要其他版本，在你的 jar 中对它做 shade（relocate）。
