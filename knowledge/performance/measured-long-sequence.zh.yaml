english: va79c8dae
title: "{call|explode(sequence(...))} 从一行生成了很长的数组"
cause: 在 explode 输出第一行之前，sequence() 会先在内存里生成从 {start|起点} 到 {end|终点} 的整个区间。表示“无截止”的终点（例如 9999 年）会产生数百万个元素。任何配置都拆不开单独一行。
confirm: 按区间长度对输入排序，会发现有一行或几行远远长于其他行。
steps:
  - text: 在调用 sequence 之前，把 {end|区间终点} 限制在作业需要的最后一个值以内。
    risk: 超出这个上限的行不会再生成。
  - 如果只是对元素计数或求和，直接用 {start|起点} 和 {end|终点} 计算，不需要 explode。
