english: v2188b32b
title: Multiple versions detected：同一个库在 classpath 中出现了两次
cause: 存在另一个版本时，这个库就无法运行。通常一份在集群的 jar 里，一份在作业的 jar 里。
steps:
  - 去掉报错信息列出的其中一个 jar，或把该依赖标记为“provided”。
