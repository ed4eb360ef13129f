english: vd4041f57
title: Permission denied：用户缺少表或数据库的某项权限
cause: catalog 的访问控制中没有允许该用户执行此操作的策略。访问控制可能是 Ranger、Sentry、Lake Formation、Unity Catalog 或 HBase ACL。
steps:
  - 请数据的所有者通过 GRANT 或 Ranger 策略，授予报错信息中那个对象的 {privilege|相应权限}。
  - 确认作业是以你预期的用户身份运行的。
