import type { Phrases } from "../say.js";

export const ALERTS = {
  unnamedJob: { en: "A Spark job", zh: "一个 Spark 作业" },
  userInQueue: { en: "{user} in {queue}", zh: "{user}，队列 {queue}" },
  failed: { en: "{name} failed {count} times", one: "{name} failed", zh: "{name} 失败了 {count} 次" },
  killed: { en: "{name} was killed {count} times", one: "{name} was killed", zh: "{name} 被终止了 {count} 次" },
  recovered: { en: "Recovered: the next run, {id}, succeeded.", zh: "已恢复：下一次运行 {id} 成功了。" },
  noCause: { en: "I could not look for the cause. The thread says why.", zh: "我无法查找原因，详情见消息列。" },
  gaveUp: { en: "I tried several times and could not diagnose this: {reason}", zh: "我试了几次，仍无法诊断：{reason}" },
  mute: { en: "Mute this job for {hours} h", zh: "静音此作业 {hours} 小时" },
  unmute: { en: "Unmute", zh: "取消静音" },
  muted: { en: "muted {name} in this channel for {hours} h.", zh: "已在本频道将 {name} 静音 {hours} 小时。" },
  unmuted: { en: "unmuted {name}.", zh: "已取消 {name} 的静音。" },
  someone: { en: "Someone {did}", zh: "有人{did}" },
  cannotMute: {
    en: "Nothing was muted: this job has no name of its own, so I cannot recognize its next failure. Name it with `--name` or `spark.app.name`. In a notification that has only a log, use `job`.",
    zh: "没有静音：这个作业没有自己的名字，我无法识别它的下一次失败。请用 `--name` 或 `spark.app.name` 给它命名。只带日志的通知请使用 `job`。",
  },
  incident: { en: "Incident: {jobs} jobs failed", zh: "事故：{jobs} 个作业失败" },
  incidentWithRuns: {
    en: "Incident: {jobs} jobs failed, in {runs} runs",
    zh: "事故：{jobs} 个作业失败，共 {runs} 次运行",
  },
  moreInThread: { en: "{count} more are listed in the thread.", zh: "消息列中还列出了另外 {count} 个。" },
  oneDiagnosis: {
    en: "The thread has the diagnosis of one job. For another job, use /spark-diagnose with its id.",
    zh: "消息列中是其中一个作业的诊断。其他作业请用 /spark-diagnose 加它的 id。",
  },
  moreFailed: { en: "{count} more failed", zh: "又有 {count} 个失败" },
  repeats: { en: "Failed {count} times like this", zh: "已经这样失败了 {count} 次" },
  latest: { en: ". The latest:", zh: "。最近的几次：" },
  stillFailing: { en: "{name} is still failing, on day {day}", zh: "{name} 仍在失败，已是第 {day} 天" },
  nextRun: { en: "The next run succeeded: ", zh: "下一次运行成功了：" },
  nextRunByYarn: { en: "YARN shows the next run as succeeded: ", zh: "YARN 显示下一次运行成功：" },
  changedSince: { en: "Changed since the failure", zh: "失败之后的变化" },
  notSet: { en: "not set", zh: "未设置" },
  andMore: { en: "And {count} more.", zh: "还有 {count} 项。" },
  noHistory: {
    en: "I do not know which settings changed, because no Spark History Server has both runs.",
    zh: "没有 Spark History Server 同时保存这两次运行，所以我不知道哪些配置变了。",
  },
  noChange: {
    en: "No setting changed, so the difference is in the code, the data or the cluster.",
    zh: "配置没有变化，所以差别在代码、数据或集群上。",
  },
  clientMode: {
    en: "In client mode YARN shows success even when the driver fails.",
    zh: "在 client 模式下，即使 driver 失败，YARN 也显示成功。",
  },
} as const satisfies Phrases;
