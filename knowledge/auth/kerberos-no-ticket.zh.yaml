english: v1306bdbb
title: "{exception|GSS initiate failed}：进程没有有效的 Kerberos 票据"
cause: 这个进程没有 Kerberos 票据，或者票据已过期。executor 和 cluster 模式下的 driver 拿不到你的票据，它们使用 Spark 在提交时获取的委托令牌（delegation token）。
steps:
  - 提交前运行 kinit，并用 klist 检查票据。定时作业或长时间运行的作业要传入 --principal 和 --keytab。
  - 如果是在集群内部失败，说明缺少令牌。提交时把 hive-site.xml 和 hbase-site.xml 放到 classpath 中。
  - 如果作业要用另一个 HDFS 集群，把它列入 spark.kerberos.access.hadoopFileSystems。
  - 如果作业要用另一个 HDFS 集群，把它列入 spark.yarn.access.hadoopFileSystems（Spark 2.2 之前为 spark.yarn.access.namenodes）。
