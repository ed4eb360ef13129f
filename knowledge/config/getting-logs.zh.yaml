english: v27dcf740
title: 如何获取应用的日志
cause: 每个容器把日志写在自己所在的节点上。如果开启了日志聚合，YARN 会在应用结束时收集这些文件。client 模式下，driver 日志就是 spark-submit 的输出，YARN 上没有。
steps:
  - 运行 `yarn logs -applicationId <id> > app.log`。查看其他用户的应用时加上 `-appOwner <user>`，只看一个容器时加上 `-containerId <id>`。
  - 应用运行期间，可以点开 Spark UI 的 Executors 页面上的链接。
