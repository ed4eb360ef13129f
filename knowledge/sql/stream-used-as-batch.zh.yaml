english: vb0f9508b
title: 把流式 Dataset 当成了批式 Dataset 使用，或者相反
cause: readStream 得到的 DataFrame 没有终点，所以不能对它使用 show、count、collect、rdd 和 write。read 得到的 DataFrame 不能使用 writeStream。
steps:
  - 用 writeStream.start() 启动流式 DataFrame。要查看它的行，使用 format("console")。
  - 把批处理操作放进 foreachBatch，并使用它传给你的函数的 DataFrame。
  - 如果 DataFrame 来自 spark.read，或者是 foreachBatch 内部的那个，用 write 代替 writeStream。
