english: v5939b8a9
title: User application exited：用户程序退出，状态码为 {status|非 0 值}
cause: Python 或 R 脚本抛出了异常、调用了 exit，或者被杀掉了。JVM 只能看到退出状态码。cluster 模式下，traceback 在 driver 的 stdout 中，而不是 stderr。
steps:
  - 查看 driver 的 stdout 末尾：`yarn logs -applicationId <id> -log_files stdout`。
  - 查看 driver 输出中紧挨着这一行之前的内容。
  - 状态码是 137 或 143 且没有 traceback，说明进程被杀掉了，多半是因为内存。这时应调大 spark.driver.memoryOverhead。
