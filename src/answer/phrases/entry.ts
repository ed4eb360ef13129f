import type { Phrases } from "../say.js";

export const ROLES = {
  cause: { en: "Cause", zh: "原因" },
  consequence: { en: "Symptom", zh: "表象" },
  warning: { en: "Warning", zh: "警告" },
  harmless: { en: "Harmless", zh: "无害" },
} as const satisfies Phrases;

export const HEADINGS = {
  fix: { en: "Fix", zh: "解决办法" },
  why: { en: "Why", zh: "原因" },
  changes: { en: "Change", zh: "修改配置" },
  untilThen: { en: "Until then", zh: "改好代码之前" },
  untilChanged: { en: "Until the code is changed", zh: "改好代码之前" },
  defaults: { en: "Or in spark-defaults.conf:", zh: "或写入 spark-defaults.conf：" },
  whatToDo: { en: "What to do", zh: "怎么做" },
  whereToLook: { en: "Where to look", zh: "排查方向" },
  furtherSteps: { en: "Further steps", zh: "其他办法" },
  links: { en: "Read more", zh: "参考" },
} as const satisfies Phrases;

export const ENTRY = {
  causedByAbove: { en: "Caused by the above", zh: "由上面的问题引起" },
  seen: { en: "{label}, seen {count} times", zh: "{label}，出现 {count} 次" },
  confirm: { en: "To confirm: {check}", zh: "如何确认：{check}" },
  proven: {
    en: "This kind of change fixed the same error in our test jobs. Your job has not been rerun.",
    zh: "在我们的测试作业中，这类修改解决了同样的错误。你的作业还没有重跑过。",
  },
  stream: { en: "stream {name}", zh: "流 {name}" },
  reading: { en: "reading {input}", zh: "读取 {input}" },
  line: { en: "{source}, line {line}", zh: "{source} 第 {line} 行" },
  risk: { en: "Risk: {risk}", zh: "风险：{risk}" },
  onVersions: { en: "{text} (Spark {versions})", zh: "{text}（Spark {versions}）" },
  onManagers: { en: "{text} (on {managers})", zh: "{text}（适用于 {managers}）" },
} as const satisfies Phrases;

/** A setting's value, where there is more to say than the value. */
export const VALUES = {
  assumed: { en: "{value} (assumed)", zh: "{value}（推测）" },
  byDefault: { en: "{value} (default)", zh: "{value}（默认）" },
  notKnown: { en: "not known", zh: "未知" },
  notSet: { en: "not set", zh: "未设置" },
  times: { en: "{factor} times as much", zh: "原来的 {factor} 倍" },
  dividedBy: { en: "divided by {factor}", zh: "原来的 1/{factor}" },
  add: { en: "add {value}", zh: "加上 {value}" },
  atLeast: { en: "at least {value}", zh: "至少 {value}" },
  atMost: { en: "at most {value}", zh: "最多 {value}" },
} as const satisfies Phrases;
