english: v039066c1
title: Unable to create native thread：进程无法再启动新线程
cause: 问题不在堆内存。通常是用户或容器达到了进程数和线程数的上限。如果代码为每条记录或每个 task 都创建线程池或客户端却从不关闭，就常会这样。
confirm: "`jstack <pid>` 显示有数千个线程，或者该用户的线程数接近 `ulimit -u`。"
steps:
  - 每个 JVM 共用一个客户端或线程池，用完后关闭。
  - 调大 `ulimit -u`（nproc）或容器的 pids 上限，或者减少每个节点上的 executor。
  - 如果线程并不多，可能是节点没有空闲内存来分配线程栈。多留一些堆外内存。
