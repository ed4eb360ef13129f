english: vf1aba57e
title: "{path|某个 HDFS 目录} 的条目数超过了上限"
cause: 默认情况下，HDFS 的一个目录最多允许 1,048,576 个条目。临时目录、日志目录和流输出目录如果一直不清理，就会达到这个上限。
steps:
  - text: 删除或归档 {path|该目录} 中的旧条目。
    risk: 删除的文件无法找回，而且运行中的作业可能还在使用较新的文件。
  - 把新文件分散到多个子目录。管理员也可以调大 dfs.namenode.fs-limits.max-directory-items。
