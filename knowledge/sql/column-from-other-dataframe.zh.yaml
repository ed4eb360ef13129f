english: vae869628
title: Resolved attribute missing：把某一列用在了它不属于的 DataFrame 上
cause: Spark 通过内部 id 而不是名称来识别列。即使 df2 由 df1 生成并且有同名的列，df1("x") 也可能不属于 df2。
steps:
  - 用 col("x") 代替 df1("x") 或 df1.x。如果这一列确实在另一个 DataFrame 中，先把两者 join 起来。
  - 在自连接中，给两侧各起一个别名，或用 toDF 重命名其中一侧的列。
