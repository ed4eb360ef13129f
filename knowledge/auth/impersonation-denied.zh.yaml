english: v109578f3
title: "{user|服务的用户} 无权代理 {target|其他用户}"
cause: Livy、Kyuubi、HiveServer2 和 --proxy-user 会以其他用户的身份运行作业。Hadoop 只对配置中列出的用户、主机和组允许这样做。
steps:
  - 请管理员在 core-site.xml 中设置 hadoop.proxyuser.{user|NAME}.hosts 和 hadoop.proxyuser.{user|NAME}.groups。
  - 然后运行 `hdfs dfsadmin -refreshSuperUserGroupsConfiguration`，再用 `yarn rmadmin` 执行同样的操作。
