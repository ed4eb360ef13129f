english: v624f64fe
title: "{exception|输入/输出错误}：操作系统报告了磁盘错误"
cause: 操作系统无法读取或写入某个文件。通常是磁盘出现故障，或者网络挂载、云存储挂载出了错。
confirm: 在 {host|那台机器} 上运行 `dmesg`，显示该磁盘或挂载点当时有错误。
steps:
  - 请管理员检查 {host|该节点} 的磁盘和挂载点，并停用坏盘。
  - 在此之前，设置 spark.excludeOnFailure.enabled=true，让重试在其他节点上运行。
  - 在此之前，设置 spark.blacklist.enabled=true，让重试在其他节点上运行。
  - 如果路径是挂载的存储桶，用它的 s3a://、abfss:// 或 gs:// 地址代替挂载路径。
