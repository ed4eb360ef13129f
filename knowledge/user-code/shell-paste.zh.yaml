english: v588a0a5f
title: 正确的代码粘贴到 spark-shell 后报错
cause: shell 会把 Tab 当作代码补全请求。它还会立即执行看起来完整的每一行，所以下一行以点号开头的代码不会接在上一行后面。
steps:
  - 输入 :paste，粘贴代码后按 Ctrl-D。或者用 :load 加载文件。
  - 用空格而不是 Tab 缩进，并去掉多余的换行。
