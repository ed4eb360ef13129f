english: vce4a8430
title: Not serializable result：Java 无法序列化 {class|这个类} 的记录
cause: Spark 在 shuffle、缓存或 collect 时必须序列化记录，而它们的类没有实现 Serializable。Kryo 没有这个要求。
steps:
  - 最好的办法是读取之后立即把每条记录 map 成普通值或 case class。Hadoop 的读取器会复用记录对象，所以直接 collect 可能得到重复的值。
why:
  Kryo handles classes that are not Serializable: Kryo 能处理没有实现 Serializable 的类
