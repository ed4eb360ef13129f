english: v6d3f1eb4
title: AWS 拒绝了访问密钥、签名或安全令牌（{exception|403}）
cause: 密钥写错了或已失效，或者临时密钥没有带上会话令牌。把 MinIO 等其他存储的密钥发给 AWS 时也会这样。
steps:
  - 修正 spark.hadoop.fs.s3a.access.key 和 spark.hadoop.fs.s3a.secret.key。用 `aws sts get-caller-identity` 测试同一个密钥。
  - 以 ASIA 开头的密钥是临时密钥。还要设置 spark.hadoop.fs.s3a.session.token，并使用 org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider。
  - 使用 MinIO 或其他兼容 S3 的存储时，设置 spark.hadoop.fs.s3a.endpoint 和 spark.hadoop.fs.s3a.path.style.access=true。
