english: v11640449
title: 找不到数据库：catalog 中没有 {database|查询中的 schema}
cause: 数据库不存在，或者作业没有连接到包含它的 metastore。
steps:
  - 修正名称、加上它的 catalog，或先执行 CREATE DATABASE。
  - 如果数据库存在，在作业中执行 SHOW DATABASES。如果只列出 `default`，调用 enableHiveSupport()，并用 --files 传入 hive-site.xml。
