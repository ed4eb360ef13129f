english: v648c0a59
title: Kerberos 登录失败（{exception|登录错误}）
cause: 最常见的原因是 keytab 在这台机器上不存在或不可读，或者其中没有这个 principal。密码修改后，它里面的密钥也会失效。
confirm: 同一个用户在同一台机器上运行 `kinit -kt FILE PRINCIPAL` 也会失败。
steps:
  - 把 `klist -kt FILE` 的输出与 principal 对比，包括 realm。如果用它执行 kinit 失败，重新导出 keytab。
  - 在集群上，用 --keytab 传入 keytab。使用 JAAS 文件时，用 --files 分发 keytab，并且只写文件名，不带目录。
