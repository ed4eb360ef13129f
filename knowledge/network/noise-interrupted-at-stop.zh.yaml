english: v7411f772
title: 被要求停止的后台线程中出现 {exception|InterruptedException}
cause: Spark 和 Hadoop 通过中断来停止后台线程。其中一些线程会把这件事连同堆栈写入日志。
