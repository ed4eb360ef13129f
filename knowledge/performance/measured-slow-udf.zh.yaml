english: v7196d68c
title: Python UDF {udf|（位于该 stage）} 处理每行要 {perRow|很长时间}
cause: Spark 对 {rows|所有} 行数据逐行调用这个函数。从速度看，它多半每次都在调用服务或加载什么东西。
steps:
  - 对 {columns|相关的列} 去重后的每个值只调用一次，再把结果 join 回去。
  - 用 mapPartitions 或 mapInPandas，每个分区只建立一次连接、加载一次模型。请求要批量发送。
