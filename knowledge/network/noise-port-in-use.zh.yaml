english: vabad331f
title: Spark 无法绑定端口（could not bind on port），已尝试下一个
cause: 这台主机上的另一个进程占用了该端口，通常是另一个 Spark 应用。Spark 会依次尝试后面的端口，并在日志中记下最终使用的那个。旧版本还会打印堆栈。
