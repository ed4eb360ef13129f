english: vc4d23185
title: Python UDF {udf|（本 stage 中的）} 在每个 worker 中占用的内存太多
cause: Python worker 运行在堆外，每个核一个。UDF 每次只处理一行，所以很可能是每个 worker 都各自加载了一份大表或模型。
confirm: 这个函数加载或保留了很大的对象，例如一个字典。
steps:
  - 如果这个函数是在表中查值，把那张表读成 DataFrame，改用 join。
  - 如果它需要模型，调低 spark.executor.cores，让更少的 worker 持有副本。
