english: vd298aaa1
title: Class is not registered：类没有在 Kryo 中注册（{class|见报错信息}）
cause: 作业设置了 spark.kryo.registrationRequired，所以 Kryo 会拒绝所有未注册的类，包括数组类型和 Spark 自己的类。
steps:
  - 每次运行只会报出第一个未注册的类。用 registerKryoClasses 或 spark.kryo.registrator 注册所有类及其数组类型。
  - 或者设置 spark.kryo.registrationRequired=false。这样 Kryo 会随每个对象保存类名，占用更多空间。
why:
  Registers the class: 注册这个类
