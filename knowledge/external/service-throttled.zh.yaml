english: v9ad4634f
title: Rate exceeded：外部服务正在对作业限流，或配额已用完
cause: 作业的多个 task 同时调用该服务，合起来超出了它的速率上限或配额。
confirm: 该服务的监控指标或配额页面显示当时有请求被限流。
steps:
  - 减少调用该服务的 task（coalesce），批量发送请求，并在重试时逐步延长等待时间。
  - 或者申请更高的配额，或调大预置吞吐量。
