english: v6b28e6a9
title: KeyError：{userFrame|作业的某行代码} 处找不到 {key}
cause: 代码从字典中读取键 {key}，但字典里没有这个键。
steps:
  - 把 {key} 加入 {userFrame|那一行} 读取的字典，或修正这个键。检查它的大小写、空格和类型。
  - text: 如果这个键可能不存在，使用 `.get(key, default)`。
    risk: 缺少该键的记录会得到默认值，且不会有任何报错提示。
