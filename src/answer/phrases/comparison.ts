import type { Phrases } from "../say.js";

export const COMPARISON = {
  changed: { en: "Changed since the last successful run, {id}", zh: "与上次成功的运行 {id} 相比的变化" },
  requested: { en: "Compared with {id}", zh: "与 {id} 相比" },
  noDifference: { en: "I found no difference.", zh: "没有发现差异。" },
  noOtherDifference: { en: "I found no difference in the rest.", zh: "其余部分没有发现差异。" },
  noSettingDiffers: { en: "No setting differs.", zh: "配置没有差异。" },
  lastGood: { en: "Compared with the last successful run, {id}", zh: "与上次成功的运行 {id} 相比" },
  subject: { en: "{what} ({subject})", zh: "{what}（{subject}）" },
  none: { en: "none", zh: "无" },
} as const satisfies Phrases;

export const DIFFERENCES = {
  "input-bytes": { en: "Data read", zh: "读取的数据量" },
  "input-rows": { en: "Rows read", zh: "读取的行数" },
  "input-files": { en: "Files read", zh: "读取的文件数" },
  "join-strategy": { en: "Join", zh: "Join 方式" },
  "partition-filter": { en: "Partition filter", zh: "分区过滤条件" },
  operators: { en: "Operators of the plan", zh: "执行计划中的算子" },
  "spark-version": { en: "Spark version", zh: "Spark 版本" },
  "java-version": { en: "Java version", zh: "Java 版本" },
  "run-time": { en: "Run time", zh: "运行时间" },
  "stage-time": { en: "Stage time", zh: "stage 耗时" },
} as const satisfies Phrases;

export const PARTS = {
  settings: { en: "the settings", zh: "配置" },
  input: { en: "the input", zh: "输入数据" },
  files: { en: "the number of files", zh: "文件数" },
  plan: { en: "the plan", zh: "执行计划" },
  "stage-time": { en: "the stages' times", zh: "各 stage 的耗时" },
} as const satisfies Phrases;

export const NOT_COMPARED = {
  "not-recorded": {
    en: "I could not compare {parts}: Spark did not record that for both runs.",
    zh: "无法比较{parts}：Spark 没有为两次运行都留下记录。",
  },
  "stopped-early": {
    en: "I could not compare {parts}: this run stopped too early.",
    zh: "无法比较{parts}：这次运行结束得太早。",
  },
  "no-match": {
    en: "I could not compare {parts}: the runs have no work in common.",
    zh: "无法比较{parts}：两次运行没有相同的计算。",
  },
} as const satisfies Phrases;
