english: ve3683e60
title: NullPointerException：{userFrame|作业的某行代码} 处出现空指针
cause: 作业的代码使用了一个为 null 的值。通常是某条记录的某一列或某次查找的结果为 null。只在 driver 上赋值的字段，在 executor 上也是 null。
confirm: 把 {userFrame|那一行} 用到的值打印到日志，看哪一个是 null。
steps:
  - 在 {userFrame|那一行} 处理 null：用 Option 包装这个值，或检查 row.isNullAt。检查要放在 UDF 内部，而不是它前面的过滤条件里。
  - 如果这个值是 @transient 字段、object 中的 var，或 `extends App` 的 object 中的 val，通过局部 val 把它传给 task。
  - 不要在 task 内部使用 SparkSession 或 DataFrame。
