import type { Phrases } from "../say.js";

export const SLACK = {
  fullReport: { en: "Full report: {headline}", zh: "完整报告：{headline}" },
  tooLong: {
    en: "This is too long for Slack. The diagnose command prints it.",
    zh: "内容太长，Slack 显示不下。diagnose 命令可以完整输出。",
  },
  codeInDetails: { en: "The code for this is under Details.", zh: "代码见“详情”。" },
  now: { en: "now {value}", zh: "现为 {value}" },
  cutShort: {
    en: "The remaining findings do not fit into Slack; `spark-diagnose diagnose --json` prints them all.",
    zh: "其余发现在 Slack 中显示不下；`spark-diagnose diagnose --json` 可以全部输出。",
  },
  askedAbout: { en: "asked about", zh: "查询了" },
  diagnosisOf: { en: "Diagnosis of {id}", zh: "{id} 的诊断" },
  related: { en: "Related", zh: "相关内容" },
  ownValues: {
    en: "For values computed from your own job, give its application id or paste its log.",
    zh: "如需按你的作业算出具体数值，请提供 application id 或粘贴日志。",
  },
} as const satisfies Phrases;

export const HELP = {
  title: { en: "Find out why a Spark job failed", zh: "查出 Spark 作业为什么失败" },
  byId: {
    en: "`/spark-diagnose application_1734500000000_0042` reads that application's logs. A tracking URL or a container id works too.",
    zh: "`/spark-diagnose application_1734500000000_0042` 读取该应用的日志。也可以用 tracking URL 或容器 id。",
  },
  byName: {
    en: "`/spark-diagnose nightly-orders` finds a job by its name. `last` is the latest failure, and `mine` lists yours. Two ids are compared.",
    zh: "`/spark-diagnose nightly-orders` 按名称查找作业。`last` 是最近一次失败，`mine` 列出你的失败。给出两个 id 则进行比较。",
  },
  paste: {
    en: "Paste a stack trace or attach a log, in a channel that I am in or in a DM. More of the log in the same thread improves the answer.",
    zh: "在我所在的频道或私信中粘贴堆栈或上传日志。在同一消息列中补充日志，结论会更准确。",
  },
  followUp: {
    en: `Under an answer, tell me more, such as "it didn't work", "I already have 16g" or "we're on Spark 2.4".`,
    zh: "可以在回答下面接着说，例如“还是不行”“我已经是 16g 了”“我们用的是 Spark 2.4”。",
  },
  shortcut: {
    en: "Choose Diagnose in the menu of any message that contains an error.",
    zh: "在任何含有报错的消息的菜单中选择 Diagnose。",
  },
  search: {
    en: "`/spark-diagnose kryo buffer overflow` searches the known errors, in English or Chinese.",
    zh: "`/spark-diagnose kryo buffer overflow` 搜索已知错误，中英文都可以。",
  },
  top: {
    en: "`/spark-diagnose top` lists the week's most common causes.",
    zh: "`/spark-diagnose top` 列出本周最常见的原因。",
  },
} as const satisfies Phrases;

export const TOP = {
  title: { en: "Spark failures of the last 7 days", zh: "最近 7 天的 Spark 失败" },
  summary: {
    en: "Failures seen: {failures}. Cause named: {diagnosed}. Marked as helped: {helped}.",
    zh: "失败 {failures} 次，找到原因 {diagnosed} 次，标记为有帮助 {helped} 次。",
  },
  none: { en: "I have seen no failures.", zh: "没有发现失败。" },
  causes: { en: "Most common causes", zh: "最常见的原因" },
  unknown: { en: "Unknown", zh: "不认识的错误" },
  wrong: { en: "Marked as wrong", zh: "标记为不正确" },
  draft: {
    en: "To start a rule for one of these, run: spark-diagnose rule draft <fingerprint>",
    zh: "要为其中一项起草规则，请运行：spark-diagnose rule draft <fingerprint>",
  },
} as const satisfies Phrases;

export const HOME = {
  failures: { en: "Your recent failures", zh: "你最近的失败" },
  noFailures: {
    en: "None so far. Failures that you ask about appear here.",
    zh: "暂时没有。你查询过的失败会显示在这里。",
  },
  mutes: { en: "Your muted jobs", zh: "你静音的作业" },
  until: { en: "until", zh: "静音到" },
} as const satisfies Phrases;
