english: v5aff5ce6
title: "{exception|找不到文件}：作业的临时输出在提交之前被删除了"
cause: "写同一个目录的作业共用其中的 _temporary 目录，先结束的作业会把它删掉。使用 file: 路径时，每个节点各有一份这个目录。"
confirm: "当时有另一个作业或线程在写同一个目录，或者路径以 file: 开头。"
steps:
  - 不要并发写同一个路径。每次写入各用一个目录，或使用 Delta、Iceberg 等表格式。
  - "如果路径以 file: 开头，改为写到所有节点共享的存储。"
  - 在 S3 上，添加 spark-hadoop-cloud 并使用 S3A committer：spark.hadoop.fs.s3a.committer.name=magic。
