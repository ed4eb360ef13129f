english: v7819cc64
title: 如何终止（kill）应用
cause: cluster 模式下，停掉 spark-submit 之后，应用仍会在 YARN 上继续运行。
steps:
  - 用 `yarn application -list` 找到应用 ID，再运行 `yarn application -kill <id>`。
  - 如果只想停掉一个作业而保留应用，点 Spark UI 中的 kill 链接。
