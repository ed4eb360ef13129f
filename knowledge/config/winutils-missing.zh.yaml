english: v38a62267
title: winutils.exe 或 hadoop.dll 缺失或版本不对（HADOOP_HOME）
cause: 在 Windows 上，Hadoop 需要 winutils.exe 和 hadoop.dll 才能列出和写入本地文件。Spark 不自带它们。
confirm: 作业在 Windows 上运行，且 %HADOOP_HOME%\bin 中缺少这两个文件之一，或它们属于另一个 Hadoop 版本。
steps:
  - 把与 Spark 的 Hadoop 版本对应的 winutils.exe 和 hadoop.dll 放到 C:\hadoop\bin。把 HADOOP_HOME 设为 C:\hadoop，把 C:\hadoop\bin 加入 PATH，然后重启 IDE 或 shell。
  - 如果退出码是 -1073741515，安装 winutils.exe 所需的 Microsoft Visual C++ Redistributable。
  - 或者在 WSL 或容器中运行 Spark。
