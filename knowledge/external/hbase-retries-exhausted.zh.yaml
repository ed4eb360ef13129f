english: v1aef717c
title: "{exception|错误}：HBase 客户端的重试次数已用完"
cause: 客户端没能及时连上 ZooKeeper 或 RegionServer。常见原因是它没有 hbase-site.xml 而去连接 localhost，或者无法解析 RegionServer 的主机名。
confirm: 日志中有到 localhost:2181 的连接、未知主机，或来自某一个 RegionServer 的超时。
steps:
  - 把 hbase-site.xml 分发给 driver 和 executor，并检查 hbase.zookeeper.quorum 和 zookeeper.znode.parent。
  - 确认 RegionServer 正在运行，并且各节点能访问到它们。如果只是慢，调大 hbase.rpc.timeout 和 hbase.client.operation.timeout。
