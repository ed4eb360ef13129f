english: va32a92e5
title: "{exception|错误}：可能是某个配置或选项有问题"
cause: 从异常的名称来看，可能是某个配置或选项有问题。
steps:
  - 对照你所用版本的库的文档，检查作业传入的选项。
