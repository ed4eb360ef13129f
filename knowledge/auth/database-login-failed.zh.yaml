english: v9dc6270e
title: "{user|作业的用户} 登录数据库失败"
cause: 数据库没有接受凭证。凭证有误或缺失，或者账号已锁定、已过期或不允许从这台主机登录。
steps:
  - 修正用户名和密码。通过 user 和 password 选项传入它们，因为特殊字符会破坏 URL。
  - 在集群节点上用数据库自带的客户端测试它们。确认账号没有被锁定或过期。
  - 在 MySQL 中，账号必须对每个 executor 所在的主机都存在。在 MongoDB 中，检查 URI 中的 authSource。
