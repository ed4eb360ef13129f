english: v75992188
title: Permission denied：数据库账号缺少某项权限
cause: 登录成功了，但这个账号无权执行该语句。Spark 写入时还可能创建或删除表，只有 INSERT 权限是不够的。
steps:
  - 请数据库的所有者用 GRANT 授予报错信息中那个对象的相应权限。
  - text: 如果 overwrite 模式因账号无权删除表而失败，加上 .option("truncate", "true")。
    risk: 写入之前仍会清空表中的所有行。
