english: v2b0ccf08
title: "{name|表、视图、数据库、函数或分区} 已存在"
cause: 名称已被占用时，CREATE 和 saveAsTable 默认会失败。它可能是之前的某次运行，或这个应用之前的某次尝试创建的。
steps:
  - 如果要保留现有的对象，使用 IF NOT EXISTS 或换一个名称。对于临时视图，使用 createOrReplaceTempView。
  - text: 要向现有的表追加行，用 mode("append") 写入。
    risk: 再运行一次会重复追加相同的行。
  - text: 要替换它，使用 CREATE OR REPLACE 或 mode("overwrite")。
    risk: 这会删除表中所有分区的现有行。
  - 如果这是应用的第二次尝试，到第一次尝试中查找真正的失败原因。
