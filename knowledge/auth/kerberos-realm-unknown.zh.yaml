english: vab4a90b1
title: JVM 找不到 Kerberos realm 或 KDC
cause: JVM 没有找到 krb5.conf，或者文件中没有为该 realm 指定这台机器能访问到的 KDC。
steps:
  - 把集群的 /etc/krb5.conf 安装到这台机器上。或者在 spark.driver.extraJavaOptions 和 spark.executor.extraJavaOptions 中加上 -Djava.security.krb5.conf=FILE。
  - 检查文件中的 default_realm 和 KDC 地址，并用 kinit 测试。
  - 设置 spark.kubernetes.kerberos.krb5.path，让 Spark 把这个文件挂载到 pod 中。
