english: v232698d9
title: Kerberos 或 SASL 登录失败（{exception|GSS initiate failed}）
cause: 错误来自客户端与服务之间的登录过程。原因在“Mechanism level”之后的文字或服务端的日志里。
steps:
  - 使用 Kerberos 时，用 klist 检查票据，用 kinit 获取新票据。或者提交时带上 --principal 和 --keytab。
  - 在 Java 选项中加上 -Dsun.security.krb5.debug=true，查看是哪一步失败。
