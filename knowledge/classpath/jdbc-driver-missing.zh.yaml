english: vf7630ef7
title: "{exception|No suitable driver}：JDBC 驱动不在 classpath 中，或没有指定驱动类"
cause: Spark 不自带数据库驱动，driver 和 executor 上都必须有这个 jar。没有 driver 选项时，Java 只能根据 URL 查找驱动类，而对后来才添加的 jar 常常找不到。
steps:
  - 用 --jars 或 --packages（spark.jars）添加 JDBC jar。client 模式下，还要用 --driver-class-path 传入。
  - 读写时指定驱动类，例如 .option("driver", "{class|org.postgresql.Driver}")。
  - "确认 URL 以 jdbc: 和数据库类型开头，例如 jdbc:postgresql://host/db。"
