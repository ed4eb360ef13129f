english: v07bca15a
title: "{exception|TLS 错误}：服务端的证书不受信任"
cause: 客户端无法用自己的信任库验证服务端的证书。通常是因为证书是自签名的，或者来自公司的 CA 或代理。
steps:
  - 用 keytool 把 CA 证书导入 Java cacerts 文件的副本，并用 --files 分发这个文件。在 spark.driver.extraJavaOptions 和 spark.executor.extraJavaOptions 中加上 -Djavax.net.ssl.trustStore=FILE。
  - 有些客户端有自己的选项，例如 Kafka 的 kafka.ssl.truststore.location 和 SQL Server URL 中的 trustStore。
  - 在 Python 中，把 REQUESTS_CA_BUNDLE 或 SSL_CERT_FILE 设为 CA 的证书文件。
