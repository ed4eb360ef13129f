english: vc0308c13
title: MLlib 发出数值不稳定的警告后继续运行
cause: 优化器缩小了步长、重新开始或换了一种方法。训练仍在继续。
steps:
  - 如果模型拟合效果差，对特征做缩放，去掉常量特征，并设置一个较小的 regParam。
