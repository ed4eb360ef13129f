english: v8e7a5020
title: 数据源不支持这种写入方式
cause: 作业所用版本的连接器是只读的，或者它只接受通过自己的 API 写入。
steps:
  - 把连接器升级到支持写入的版本。确认 classpath 中没有它的旧版本。
  - 使用连接器文档中给出的写入方式，例如用 df.write.format(...).save() 代替 INSERT。
