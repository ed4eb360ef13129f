english: v28b1c176
title: 部分可选指标不可用（MetricsSystem），作业继续运行
cause: Spark 或某个库无法初始化或读取某项可选指标。这不会导致作业失败。
