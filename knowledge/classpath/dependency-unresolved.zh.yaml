english: vacf977c0
title: 依赖解析失败：无法下载 {package|某个包}
cause: 这个包会在作业启动前下载。不存在这个名称的包、这台主机访问不到仓库，或者本地缓存中的副本不完整。
confirm: 上方的日志列出了尝试过的每个 URL，并带有“not found”或连接错误。
steps:
  - 在仓库中核对坐标（group:artifact_2.12:version），包括 Scala 后缀。用 --repositories（spark.jars.repositories）添加其他仓库。
  - 需要经过代理或无法访问外网时，在 spark.jars.ivySettings 中指定镜像。或者下载这些 jar，再用 --jars 传入。
  - 如果是“download failed”，从 ~/.ivy2 和 ~/.m2 中删除这个包的缓存后重试。
