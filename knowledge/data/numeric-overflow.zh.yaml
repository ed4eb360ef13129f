english: v7db510fb
title: "{exception|错误}：数值超出了它的类型的范围"
cause: 某个值、和或乘积超出了其类型能容纳的范围。decimal 最多有 38 位。把单位更小的数字当作秒来读取时，时间戳会溢出。
steps:
  - 计算之前先 cast 成范围更大的类型，例如 BIGINT 或更大的 DECIMAL。如果错误发生在写入时，扩大表中该列的类型。
  - text: 如果希望这样的值变成 null，使用 try_cast 或 try_add。
    risk: 所有溢出的值都会变成 null，且不报错。
