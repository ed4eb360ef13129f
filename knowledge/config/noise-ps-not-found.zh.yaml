english: v35517f9b
title: "Spark 的启动脚本中出现 ps: command not found"
cause: 脚本只是用 ps 来检查自己是否在后台运行。没有它 Spark 也能正常启动。
steps:
  - 要消除这条信息，在镜像中安装 procps 包。
