english: v35b23ace
title: Spark 查询了不存在的 executor，或过早申请了 executor
cause: driver 和集群管理器得知 executor 新增或移除的时间略有先后。Spark 会自行纠正。
