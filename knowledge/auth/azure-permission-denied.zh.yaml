english: v0afed224
title: Azure 存储返回 403：请求未获授权
cause: 这个身份没有可以访问数据的角色，或者存储账户的防火墙拦截了集群。
confirm: 错误码 AuthorizationPermissionMismatch 表示缺少角色，AuthorizationFailure 通常表示被防火墙拦截。
steps:
  - 在容器上为这个身份分配 Storage Blob Data Contributor（或 Reader）角色。Owner 和 Contributor 不包含数据访问权限。
  - 如果使用 ACL，还要给它该路径每一级上级目录的 Execute 权限。
  - 在存储账户的防火墙中放行集群所在的网络。
