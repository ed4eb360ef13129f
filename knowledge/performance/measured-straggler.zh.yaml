english: v46949291
title: stage {stageId|N} 有一个 task 数据量正常却用了 {longest|长得多的时间}，其他 task 只用了 {median|片刻}
cause: task {task|N}（共 {tasks|若干} 个）运行在 executor {executor|N}（{host|某个节点}）上，读取的数据不比其他 task 多，所以这不是数据倾斜。它在等待什么，或者其中少数几行处理起来特别慢。
steps:
  - 找出 task 在等什么，例如某个服务或锁，并给每次调用加上超时和重试。
  - 如果处理慢的行挨在一起，在这一步之前调用 repartition，把它们分散到所有 task。
  - 如果每次运行慢的 task 都不同，设置 spark.speculation=true。这会把一个 task 运行两次，所以 task 要写外部服务时不要使用。
