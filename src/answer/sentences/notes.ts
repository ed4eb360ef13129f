import type { Phrase } from "../say.js";

/** What was missing, skipped or cut short, and why a request could not be served. */
export const NOTES: readonly Phrase[] = [
  {
    en: "YARN shows SUCCEEDED, which it also does when a driver in client mode fails.",
    zh: "YARN 显示 SUCCEEDED，但 client 模式下 driver 失败时它也这样显示。",
  },
  {
    en: "If this job ran in client mode, send the output of spark-submit.",
    zh: "如果作业是以 client 模式运行的，请发送 spark-submit 的输出。",
  },
  { en: "YARN shows SUCCEEDED even when the driver fails.", zh: "即使 driver 失败，YARN 也会显示 SUCCEEDED。" },
  {
    en: "This job ran in client mode, where YARN shows SUCCEEDED even when the driver fails.",
    zh: "作业以 client 模式运行，这时即使 driver 失败，YARN 也会显示 SUCCEEDED。",
  },
  {
    en: "This job ran in client mode, so the driver's log is not in YARN: send the output of spark-submit.",
    zh: "作业以 client 模式运行，driver 日志不在 YARN 中：请发送 spark-submit 的输出。",
  },
  {
    en: "YARN's diagnostics and final status are missing: {clause}.",
    zh: "缺少 YARN 的诊断信息和最终状态：{clause}。",
  },
  { en: "the ResourceManager no longer lists {id}", zh: "ResourceManager 已不再列出 {id}" },
  { en: "no ResourceManager is set", zh: "没有配置 ResourceManager" },
  {
    en: "There are no logs, because YARN has started no container for it.",
    zh: "没有日志，因为 YARN 没有为它启动容器。",
  },
  {
    en: "There are no logs, because YARN has so far started no container for it.",
    zh: "没有日志，因为 YARN 还没有为它启动容器。",
  },
  { en: "The containers' logs are missing: {clause}.", zh: "缺少容器日志：{clause}。" },
  {
    en: "Logs are missing or incomplete for {missing} of {total} containers: {clause}.",
    zh: "{total} 个容器中有 {missing} 个的日志缺失或不完整：{clause}。",
  },
  {
    en: "Logs are missing or incomplete for {missing} of {total} containers, including the driver's: {clause}.",
    zh: "{total} 个容器中有 {missing} 个的日志缺失或不完整，包括 driver 的：{clause}。",
  },
  {
    en: "YARN does not let the bot's user view this application; add it to spark.ui.view.acls or yarn.admin.acl",
    zh: "YARN 不允许机器人的用户查看这个应用；请把它加入 spark.ui.view.acls 或 yarn.admin.acl",
  },
  { en: "their nodes do not have them", zh: "所在节点上没有这些日志" },
  {
    en: "log aggregation is off, and the nodes no longer have them (by default they keep them for 3 hours)",
    zh: "日志聚合没有开启，节点上也已经没有了（默认保留 3 小时）",
  },
  {
    en: "no node has them, and YARN_HISTORY_URL is not set to read aggregated logs",
    zh: "节点上没有，也没有设置 YARN_HISTORY_URL 来读取聚合日志",
  },
  { en: "YARN has not collected them from the nodes yet", zh: "YARN 还没有从节点收集这些日志" },
  { en: "YARN failed to collect them from the nodes", zh: "YARN 从节点收集日志失败" },
  {
    en: "YARN kept no logs for them, which happens when a node is lost",
    zh: "YARN 没有保留它们的日志，节点丢失时会这样",
  },
  { en: "the logs command did not find them; they may have expired", zh: "日志命令没有找到，可能已经过期" },
  { en: "the JobHistoryServer does not have them; they may have expired", zh: "JobHistoryServer 上没有，可能已经过期" },
  {
    en: "I did not read the rest of the logs, because this answer did not need them.",
    zh: "其余日志我没有读，因为这个结论用不到。",
  },
  {
    en: "The logs exceed the read limit of {limit}. The driver and the failed executors were read first.",
    zh: "日志超过了 {limit} 的读取上限。我优先读了 driver 和失败的 executor。",
  },
  { en: "The job's settings and metrics are missing: {clause}.", zh: "缺少作业的配置和指标：{clause}。" },
  {
    en: "The Spark History Server does not have all of this run yet.",
    zh: "Spark History Server 还没有这次运行的完整数据。",
  },
  {
    en: "{name} is larger than {size} GiB; the rest of it was skipped.",
    zh: "{name} 大于 {size} GiB，其余部分已跳过。",
  },
  {
    en: "{name} holds over {kinds} kinds of error; {events} later events of new kinds were left out.",
    zh: "{name} 中的错误超过 {kinds} 种，之后 {events} 条新种类的错误已略去。",
  },
  { en: "{name} is a damaged gzip file.", zh: "{name} 是损坏的 gzip 文件。" },
  {
    en: "{name} is an incomplete or damaged gzip file; only its first {bytes} bytes of text could be read.",
    zh: "{name} 是不完整或损坏的 gzip 文件，只能读出前 {bytes} 字节的文本。",
  },
  { en: "{path} contains no log files.", zh: "{path} 中没有日志文件。" },
  { en: "There is no log to read.", zh: "没有可读的日志。" },
  { en: "{files} more could not be read.", zh: "另有 {files} 个无法读取。" },
  { en: "No log of {id} could be read.", zh: "{id} 的日志都无法读取。" },
  { en: "If you have the log, send it instead.", zh: "如果你有日志，请直接发给我。" },
  {
    en: "The logs of {id} cannot be fetched, because no cluster is set. Set YARN_RM_URL, or send the log itself.",
    zh: "没有配置集群，无法获取 {id} 的日志。请设置 YARN_RM_URL，或直接发送日志。",
  },
  {
    en: "There is no cluster named {name}. The clusters are: {names}.",
    zh: "没有名为 {name} 的集群。现有集群：{names}。",
  },
  {
    en: "Check the id. YARN does not keep old applications. If this one is old, send the log itself.",
    zh: "请检查 id。YARN 不保留很久以前的应用；如果是这种情况，请直接发送日志。",
  },
  {
    en: "{id} was not found, but its logs may still exist: {clause}.",
    zh: "没有找到 {id}，但它的日志可能还在：{clause}。",
  },
  {
    en: "I could not find {id}. Check the id. YARN does not keep old applications. If this one is old, send the log itself.",
    zh: "没有找到 {id}。请检查 id。YARN 不保留很久以前的应用；如果是这种情况，请直接发送日志。",
  },
  { en: "I could not look up {id}: {clause}.", zh: "无法查询 {id}：{clause}。" },
  { en: "Try again later, or send the log itself.", zh: "请稍后再试，或直接发送日志。" },
  { en: "There is no failure in the part that was read.", zh: "已读取的部分中没有失败。" },
];
