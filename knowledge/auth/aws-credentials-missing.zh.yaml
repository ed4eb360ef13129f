english: v8aeed442
title: 没有找到 AWS 凭证
cause: AWS 客户端在它尝试过的所有位置都没有找到凭证。每个 executor 各自查找凭证，看不到提交主机的环境变量和 ~/.aws 目录。
steps:
  - 给节点或 pod 分配 IAM 角色。或者在会话启动前设置 spark.hadoop.fs.s3a.access.key 和 spark.hadoop.fs.s3a.secret.key。
  - 使用 profile 或 Web 身份（IRSA）时，在 spark.hadoop.fs.s3a.aws.credentials.provider 中指定对应的 provider 类。
  - 对于公开的存储桶，使用 org.apache.hadoop.fs.s3a.AnonymousAWSCredentialsProvider。
  - boto3 和其他 AWS 客户端不读取 fs.s3a 配置。给它们提供角色，或 AWS_ACCESS_KEY_ID 和 AWS_SECRET_ACCESS_KEY。
