english: va1f9e2d6
title: 缓存块已存在或已被移除
cause: executor 启动和停止的同时，缓存和清理在后台进行。如果仍然需要某个缓存块，Spark 会重新计算它。
