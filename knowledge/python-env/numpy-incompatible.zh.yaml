english: v5bd0ff4a
title: "{exception|错误}：某个库需要其他版本的 NumPy"
cause: PySpark、pandas、pyarrow 或其他代码是针对另一个 NumPy 版本编写或编译的。NumPy 1.24 移除了 np.bool 和 np.float 等名称。NumPy 2 移除了更多名称，并且无法加载针对 NumPy 1 编译的包。
steps:
  - 安装这个库所需的 NumPy 版本：通常是 `numpy<2`；如果涉及 np.bool 和 np.float，则是 `numpy<1.24`。或者同时升级 PySpark、pandas 和 pyarrow。
  - 如果缺少 numpy._core，说明对象是在 NumPy 2 下用 pickle 序列化的。在读取它的地方安装 NumPy 2。
  - driver 和 executor 使用相同的版本，例如用 --archives 分发同一个打包好的环境。
