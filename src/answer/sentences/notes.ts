import type { Phrase } from "../say.js";

/** What a cluster could not give, and why an application could not be diagnosed. */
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
  {
    en: "{id} is a {type} application, and I diagnose only Spark. If it started a Spark job, send that job's application id or its log.",
    zh: "{id} 是 {type} 应用，而我只诊断 Spark。如果它启动了 Spark 作业，请发送那个作业的 application id 或日志。",
  },
  {
    en: "YARN lists this as a {type} application, and the advice here is meant for Spark.",
    zh: "YARN 显示这是 {type} 应用，而这里的建议是针对 Spark 的。",
  },
  { en: "Spark's record of the run could not be fetched in time", zh: "没能及时获取 Spark 的运行记录" },
  {
    en: "Spark's record of the run could not be used ({reason})",
    zh: "Spark 的运行记录无法使用（{reason}）",
  },
  {
    en: "The job's Spark UI could not be read, so its latest tasks may be missing.",
    zh: "无法读取作业的 Spark UI，可能缺少最新的 task。",
  },
  {
    en: "I cannot search for runs, because no cluster is set. Set YARN_RM_URL, or send the log itself.",
    zh: "没有配置集群，无法查找运行记录。请设置 YARN_RM_URL，或直接发送日志。",
  },
  { en: "Some runs may be missing: {clause}.", zh: "可能缺少部分运行记录：{clause}。" },
  { en: "I could not search for runs: {clause}.", zh: "无法查找运行记录：{clause}。" },
  { en: "I could not compare {run} with {other}: {clause}.", zh: "无法比较 {run} 和 {other}：{clause}。" },
  { en: "no event log of {run} was found", zh: "没有找到 {run} 的 event log" },
  { en: "{name} is not a Spark event log", zh: "{name} 不是 Spark 的 event log" },
  { en: "Run `spark-diagnose doctor` to see what to fix.", zh: "运行 `spark-diagnose doctor` 查看需要修复什么。" },
  {
    en: "The log storage has no logs of {id} yet. They can take 5 minutes or more to arrive. Check the id, or try again later.",
    zh: "日志存储中还没有 {id} 的日志，可能要 5 分钟或更久才会到。请检查 id，或稍后再试。",
  },
  {
    en: "The log storage has no folder for the EMR cluster {id}. Check the id, and the cluster's log URI.",
    zh: "日志存储中没有 EMR 集群 {id} 的目录。请检查 id 和集群的 log URI。",
  },
  {
    en: "The logs of the step {id} cannot be fetched, because no log storage is set. Set CONTAINER_LOGS_URL to EMR's log URI, or send the log itself.",
    zh: "没有配置日志存储，无法获取步骤 {id} 的日志。请把 CONTAINER_LOGS_URL 设为 EMR 的 log URI，或直接发送日志。",
  },
  { en: "they have not reached the log storage yet", zh: "它们还没有到达日志存储" },
  {
    en: "the log storage does not have them; they may have expired, or their node was lost",
    zh: "日志存储中没有，可能已经过期，或所在节点已丢失",
  },
  { en: "Some logs are missing: {clause}.", zh: "缺少部分日志：{clause}。" },
  { en: "More logs may still reach the log storage.", zh: "可能还有日志会到达日志存储。" },
  { en: "YARN's diagnostics are missing: {clause}.", zh: "缺少 YARN 的诊断信息：{clause}。" },
  {
    en: "This answer is from the log storage, which does not have YARN's diagnostics.",
    zh: "这个结论来自日志存储，那里没有 YARN 的诊断信息。",
  },
  { en: "the {service} at {host} {clause}", zh: "{host} 上的 {service} {clause}" },
  { en: "refused the connection", zh: "拒绝了连接" },
  { en: "dropped the connection", zh: "断开了连接" },
  { en: "stopped in the middle of its answer", zh: "响应到一半就中断了" },
  { en: "has a host name that does not resolve", zh: "的主机名无法解析" },
  { en: "has a certificate that is not trusted ({reason})", zh: "的证书不受信任（{reason}）" },
  { en: "cannot be reached ({reason})", zh: "无法连接（{reason}）" },
  { en: "denied access ({reason})", zh: "拒绝访问（{reason}）" },
  { en: "has an event log that could not be read within the budget", zh: "的 event log 没能在读取上限内读完" },
  { en: "is in standby", zh: "处于 standby 状态" },
  {
    en: "I cannot tell who reads this channel, so I do not fetch logs for it. Invite me to it, and check that the app has the scopes `channels:read` and `groups:read`.",
    zh: "我无法确定谁能看到这个频道，所以不为它获取日志。请邀请我加入，并确认应用有 `channels:read` 和 `groups:read` 权限。",
  },
  {
    en: "This channel is shared with another organization, so I do not fetch logs for it. Ask in an internal channel, or ask the bot's administrator to add this one to `access.externalChannels`.",
    zh: "这个频道与其他组织共享，所以我不为它获取日志。请在内部频道提问，或请机器人管理员把它加入 `access.externalChannels`。",
  },
  {
    en: "This channel may not see the logs of {id}. Ask in the channel of the team that owns it, or ask the bot's administrator to change `access.rules`.",
    zh: "这个频道无权查看 {id} 的日志。请在所属团队的频道提问，或请机器人管理员修改 `access.rules`。",
  },
  {
    en: "Redis is not available, so the request was not accepted. Try again in a moment.",
    zh: "Redis 不可用，请求没有被接受。请稍后再试。",
  },
];
