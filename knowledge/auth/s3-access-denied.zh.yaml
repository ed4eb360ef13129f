english: v5084e68f
title: S3 返回 403 Access Denied（{exception|Forbidden}）
cause: 最常见的原因是 IAM 策略或存储桶策略不允许这个请求。作业使用的凭证也可能与预期不同，例如用了节点的角色。
confirm: 用作业的凭证对同一路径执行 `aws s3 ls` 或 `aws s3 cp` 也会失败。
steps:
  - 对存储桶授予 s3:ListBucket，对其中的对象授予 s3:GetObject。写入还需要 s3:PutObject 和 s3:DeleteObject。加密的存储桶还需要其 KMS 密钥的访问权限。
  - 检查 driver 和 executor 使用的是哪个身份。查看 spark.hadoop.fs.s3a.aws.credentials.provider，并运行 `aws sts get-caller-identity`。
  - 密钥或 endpoint 有误也会返回 403 Forbidden。使用 MinIO 或其他兼容 S3 的存储时，设置 spark.hadoop.fs.s3a.endpoint。
