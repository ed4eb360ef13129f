english: veb3b7614
title: Kubernetes 客户端已关闭，或在 pod 之外运行
cause: driver 停止时会关闭它的 Kubernetes 客户端。在 pod 之外，客户端找不到服务账号令牌，会改用 kubeconfig 文件。
