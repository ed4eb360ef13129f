english: v49da60f1
title: 作业一直在队列中等待，没有启动
cause: 在队列有资源启动 ApplicationMaster 之前，YARN 会让应用一直处于 ACCEPTED 状态。把应用 ID 发过来，我会告诉你是什么占着队列。
steps:
  - 在 ResourceManager 的 Scheduler 页面查看队列。停掉空闲的 shell 和 notebook，或用 --queue 换一个队列。
  - 如果队列还有空闲内存，可能是留给 ApplicationMaster 的份额用完了。调小 spark.driver.memory，或请管理员调大这个份额。
