english: v45f25b93
title: MLlib 无法加载本地 BLAS 的实现类，改用 Java 代码
cause: MLlib 改用 Java 实现的线性代数。作业可以正常运行，但大型矩阵运算会慢一些。
steps:
  - 要加快这些运算，在每个节点上安装 OpenBLAS 或 MKL。
