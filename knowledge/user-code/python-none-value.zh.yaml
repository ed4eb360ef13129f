english: v101b0353
title: "{exception|错误}：{userFrame|作业的某行代码} 处有一个值是 None（NoneType）"
cause: 代码使用了值为 None 的对象。在 UDF 中，SQL 的 null 传进来就是 None。在 driver 上，show() 返回 None，没有任何行时 first() 也返回 None。
steps:
  - "在 UDF 的开头处理 None：`if value is None: return None`。只在 UDF 之外使用 filter 或 when() 是不够的。"
  - 如果这个值应该是 DataFrame，确认它不是 show() 的结果，也不是没有 return 的函数的结果。
