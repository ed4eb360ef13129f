english: v93457359
title: PickleException：Python 函数返回了 {type|某个值}，JVM 无法读取
cause: JVM 只能读取 UDF 返回的 Python 内置类型。它无法读取 NumPy 的数值和数组，也无法读取与声明的返回类型不符的 Row 和向量。
steps:
  - 返回之前用 float(x)、int(x)、x.item() 或 x.tolist() 转换这个值。
  - 确认 UDF 的 returnType 与实际返回的值相符。向量需要用 VectorUDT。
