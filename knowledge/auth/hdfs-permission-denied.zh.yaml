english: v0287894a
title: Permission denied：{user|作业的用户} 对 {path|某个 HDFS 路径} 没有 {access|所需的} 权限
cause: HDFS 会根据该路径及其每一级上级目录的所有者、权限位和 ACL 来检查作业的用户。
steps:
  - 请路径的所有者用 hdfs dfs -chmod、-chown、-setfacl 或 Ranger 策略授权。`hdfs dfs -ls -d {path|PATH}` 会显示所有者。
  - 如果路径是 /user，说明该用户没有主目录。请管理员创建 /user/{user|NAME}，并把所有者设为该用户。
  - 如果用户不对，换成正确的用户提交。使用 kinit；在没有 Kerberos 的集群上使用 HADOOP_USER_NAME。
