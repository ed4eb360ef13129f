english: vb15db4e4
title: 输出中的中文或其他非 ASCII 文本出现乱码
cause: Java 18 之前，每个 JVM 的默认字符集取决于所在节点的 locale。没有指定字符集的代码，在不同节点上可能得到不同的文本。
steps:
  - 在 getBytes 和 new String 中指定字符集。输入是 GBK 时，读取时设置 encoding 选项。
  - 如果只有 Excel 显示乱码，文件本身没有问题，按 UTF-8 导入即可。
why:
  One charset on every executor: 所有 executor 使用同一字符集
  The same on the driver: driver 也保持一致
