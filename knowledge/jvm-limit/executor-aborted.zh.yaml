english: ve491c704
title: 退出码 {code|134}：JVM 崩溃或异常中止
cause: 退出码 134（SIGABRT）、135（SIGBUS）和 139（SIGSEGV）表示进程崩溃了，且没有 Java 异常。通常是本地代码出错或申请不到内存。
confirm: 该容器的 stdout 中有崩溃报告，以“A fatal error has been detected”或“There is insufficient memory”开头。
steps:
  - 查看该容器的 stdout 和它的 hs_err_pid 文件。“Problematic frame”会指出崩溃的库。
  - 如果其中报告内存不足，调大 spark.executor.memoryOverhead 或 spark.executor.memory，并增加分区数。
