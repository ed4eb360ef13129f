english: ve2c4e393
title: "{exception|LeaseExpiredException}：文件在写入期间被删除或替换，租约失效（no lease）"
cause: HDFS 只把文件的租约交给一个写入方，而这个写入方失去了租约。通常是两个作业写同一个目录，先完成的那个删除了共用的 _temporary 目录。
confirm: NameNode 的审计日志可以看到是谁删除或替换了 {path|这个文件}。
steps:
  - 给并发的作业各用一个输出目录，或者让它们依次运行。
  - 如果 task 自己创建文件，每次尝试使用不同的文件名，或者关闭 spark.speculation。
  - 如果作业此前已经中止，这个错误只是连带现象，请找更早的错误。
