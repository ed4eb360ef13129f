import type { Phrases } from "../say.js";

export const TIME_HEADLINES = {
  succeeded: { en: "Succeeded in {total}: {part}", zh: "作业成功，用时 {total}：{part}" },
  running: { en: "Running for {total}: {part}", zh: "已运行 {total}：{part}" },
  other: { en: "Ran for {total}: {part}", zh: "运行了 {total}：{part}" },
} as const satisfies Phrases;

export const TIME = {
  heading: { en: "Where the {total} went", zh: "{total} 花在哪里" },
  queued: { en: "{duration} waiting in the queue", zh: "排队 {duration}" },
  waitingForExecutors: { en: "{duration} waiting for executors", zh: "等待 executor {duration}" },
  driverAlone: { en: "{duration} in the driver alone", zh: "driver 单独运行 {duration}" },
  stage: { en: "{duration} in stage {stage} ({operator})", zh: "stage {stage}（{operator}）用时 {duration}" },
} as const satisfies Phrases;

export const CHARTS = {
  timeline: { en: "Stages over {total}", zh: "各 stage 的时间线（共 {total}）" },
  spread: { en: "Time of each task of stage {stage}", zh: "stage {stage} 各 task 的耗时" },
  shortest: { en: "shortest", zh: "最短" },
  median: { en: "median", zh: "中位数" },
  longest: { en: "longest", zh: "最长" },
  succeeded: { en: "succeeded", zh: "成功" },
  failed: { en: "failed", zh: "失败" },
  running: { en: "unfinished", zh: "未完成" },
} as const satisfies Phrases;
