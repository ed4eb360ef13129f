english: v603fbbbd
title: "{user|该用户} 无法向队列 {queue|（作业指定的队列）} 提交应用"
cause: 队列的 ACL 中没有这个用户，也没有该用户所属的任何组。
steps:
  - 用 --queue 提交到你所在团队的队列。`mapred queue -showacls` 会列出你可以使用的队列。
  - 或者请管理员把你加入该队列的 acl_submit_applications。
