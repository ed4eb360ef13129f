import type { Phrases } from "../say.js";

export const HEADLINES = {
  likely: { en: "Likely cause: {title}", zh: "可能的原因：{title}" },
  guess: { en: "Cause not known: {title}", zh: "原因不明：{title}" },
  symptom: { en: "Only a symptom: {title}", zh: "只是表象：{title}" },
  unknown: { en: "I do not know this error: {title}", zh: "我不认识这个错误：{title}" },
  nothingReadable: {
    en: "I could not read any log, so I do not know what happened",
    zh: "我读不到任何日志，不知道发生了什么",
  },
  noDriverLog: {
    en: "YARN's logs show no failure, but they do not include the driver's log",
    zh: "YARN 的日志中没有失败，但其中不含 driver 日志",
  },
  succeeded: { en: "The job succeeded", zh: "作业成功了" },
  lastStepFailed: {
    en: "The launcher reports success, but the job's last step had an error",
    zh: "启动程序报告成功，但作业的最后一步出错了",
  },
  noLogOfApplication: { en: "I could not read any log of this application", zh: "我读不到这个应用的任何日志" },
  killed: {
    en: "The job was killed, but the logs that I read do not show why",
    zh: "作业被终止了，但我读到的日志没有说明原因",
  },
  failed: { en: "The job failed, but the logs that I read show no cause", zh: "作业失败了，但我读到的日志中没有原因" },
  running: { en: "The job is running, and I found no failure so far", zh: "作业正在运行，目前没有发现失败" },
  waiting: { en: "The job is waiting for YARN to start it", zh: "作业正在等待 YARN 启动" },
  noLog: { en: "I found no log in this text", zh: "这段文字中没有日志" },
  errorOnly: {
    en: "I found an error, but nothing shows that it ended the job",
    zh: "我发现了一个错误，但没有迹象表明它导致作业结束",
  },
  endingUnknown: {
    en: "I found no failure, but the log does not show how the job ended",
    zh: "没有发现失败，但日志没有显示作业是如何结束的",
  },
  noFailure: { en: "I found no failure in this log", zh: "这份日志中没有发现失败" },
} as const satisfies Phrases;

export const CAVEATS = {
  sendMore: {
    en: "If the job did fail, send the driver's log or the application id.",
    zh: "如果作业确实失败了，请发送 driver 日志或 application id。",
  },
  causeElsewhere: { en: "The cause is not in the logs that I read.", zh: "原因不在我读到的日志里。" },
  logsPending: {
    en: "Some logs have not arrived yet, so this answer may still change.",
    zh: "还有日志没有到，结论可能会变。",
  },
} as const satisfies Phrases;

export const FACTS = {
  userInQueue: { en: "{user} in {queue}", zh: "用户 {user}，队列 {queue}" },
  running: { en: "running", zh: "运行中" },
  waiting: { en: "waiting", zh: "等待中" },
  succeeded: { en: "succeeded after {duration}", zh: "运行 {duration} 后成功" },
  failed: { en: "failed after {duration}", zh: "运行 {duration} 后失败" },
  killed: { en: "killed after {duration}", zh: "运行 {duration} 后被终止" },
  ended: { en: "ended after {duration}", zh: "运行 {duration} 后结束" },
} as const satisfies Phrases;

export const COVERAGE = {
  read: { en: "Read {coverage}.", zh: "已读取 {coverage}。" },
  partOf: { en: "{part} of {whole}", zh: "{part}/{whole}" },
  logs: {
    en: "{bytes} of logs from {count} containers",
    one: "{bytes} of logs from 1 container",
    zh: "{count} 个容器的 {bytes} 日志",
  },
  logsOfSome: {
    en: "{bytes} of logs from {read} of {count} containers",
    zh: "{count} 个容器中 {read} 个的 {bytes} 日志",
  },
} as const satisfies Phrases;

/** How a sentence about further findings opens. */
export const OTHER_FINDINGS = {
  separate: { en: "Another failure in the same log", zh: "同一份日志中的另一个失败" },
  effect: { en: "Also seen, and caused by this", zh: "由此引起的还有" },
  other: { en: "Also seen", zh: "还发现" },
  caught: { en: "The job continued after", zh: "出现以下错误后作业继续运行" },
  retried: { en: "A retry succeeded after", zh: "出现以下错误后重试成功" },
  "later-attempt": { en: "A later attempt then failed with", zh: "之后的一次尝试失败于" },
  "earlier-run": { en: "An earlier run in this log failed with", zh: "日志中较早的一次运行失败于" },
} as const satisfies Phrases;

export const ANSWER = {
  andMore: { en: "and {count} more", zh: "另有 {count} 项" },
  others: { en: "Other findings", zh: "其他发现" },
  trackingUrl: { en: "Open in YARN", zh: "在 YARN 中打开" },
  nothingFound: {
    en: 'Nothing in the knowledge base matches "{question}". Try the words of the error itself, or send the log.',
    zh: "知识库中没有与“{question}”匹配的内容。请用报错里的原话再试，或直接发送日志。",
  },
} as const satisfies Phrases;
