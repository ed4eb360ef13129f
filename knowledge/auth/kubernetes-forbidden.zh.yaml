english: va388b45f
title: Forbidden：Kubernetes 服务账号缺少某项权限
cause: Kubernetes 中没有允许 {account|作业的账号} 发起这个请求的角色。driver 必须能够管理 pod、service、config map 和 persistent volume claim。
steps:
  - 创建一个服务账号，并在作业的命名空间中把它绑定到具有这些权限的角色。在 spark.kubernetes.authenticate.driver.serviceAccountName 中指定它。
  - 如果被拒绝的是 spark-submit 本身，把角色授予它的 kubeconfig 中的用户。用 `kubectl auth can-i create pods -n NAMESPACE` 测试。
