english: v9b01c847
title: Parquet 忽略了旧版或未知写入器生成的统计信息
cause: Parquet 不会使用这个文件的部分统计信息或计数器。所有行仍能正确读取。
