english: v6ed1e82f
title: driver 的主类抛出了异常（exitCode 15）
cause: 退出码 15 只说明主类因异常而结束。异常本身在 driver 的日志里。
steps:
  - 运行 `yarn logs -applicationId <id> -am ALL` 并搜索“User class threw exception”，或者把应用 ID 发给我。
