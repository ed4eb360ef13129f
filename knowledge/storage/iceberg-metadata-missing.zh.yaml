english: vd99b711b
title: "{exception|未找到}：Iceberg 表的某个文件或快照已不存在"
cause: 表或读取方引用的 {path|某个快照} 已经不在了。常见原因有 expire_snapshots、remove_orphan_files、生命周期规则或手动删除。
steps:
  - 执行 REFRESH TABLE 后重新运行。如果仍然缺少文件，从备份或存储桶的历史版本中恢复。
  - text: 如果无法恢复，使用 rollback_to_snapshot，或用更早的元数据文件执行 register_table。
    risk: 那个时间点之后的提交会丢失。
  - 让清理作业中 older_than 的保留时长超过最长的作业运行时间或停机时间。
