english: ve70e83a6
title: "{exception|错误}：代码用到了 pandas 2 已移除的功能"
cause: 较旧的 PySpark 版本会用到 pandas 2 中已不存在的部分。其他旧代码，以及在 pandas 1 下用 pickle 序列化的对象也是如此。
steps:
  - 在 driver 和 executor 上安装 `pandas<2`，或升级到支持 pandas 2 的 PySpark 3.5。
  - 如果出错的是你自己的代码，用 items() 代替 iteritems()，用 'datetime64[ns]' 代替 'datetime64'。
