import type { Phrase } from "../say.js";

/** What src/engine/diagnosis/ says of an error, and of how sure it is. */
export const DIAGNOSIS: readonly Phrase[] = [
  {
    en: "I know only the kind of this error and not its cause, so what follows is a guess.",
    zh: "我只知道这个错误的类型，不知道原因，以下是推测。",
  },
  { en: "An error that I do not know", zh: "我不认识的错误" },
  { en: "I do not know this error, so I cannot name its cause.", zh: "我不认识这个错误，无法判断原因。" },
  { en: "Start at {place}, and check the values that this line uses.", zh: "从 {place} 查起，检查这一行用到的值。" },
  {
    en: "Read the log just above this line. It shows what the job was doing.",
    zh: "看一下这一行上面的日志，可以知道作业当时在做什么。",
  },
  {
    en: "If this is only part of the log, send all of it or the application id. The cause may be earlier.",
    zh: "如果这只是部分日志，请发送完整日志或 application id。原因可能在更前面。",
  },
  {
    en: "The log does not show that this error ended the run. Check that the job stopped right after it, or send the driver's whole log.",
    zh: "日志没有显示是这个错误导致运行结束。请确认作业在它之后立即停止，或发送 driver 的完整日志。",
  },
  {
    en: "I do not understand line {line} of {source}, which reads like an error: {text}",
    zh: "我看不懂 {source} 的第 {line} 行，它像是一个错误：{text}",
  },
  {
    en: "This happened in a later attempt, after the first had failed. It may only follow from what the first attempt left behind.",
    zh: "这发生在第一次尝试失败后的重试中，可能只是第一次尝试的残留造成的。",
  },
  { en: "This ended an earlier run in the same log.", zh: "它导致同一份日志中较早的一次运行结束。" },
  { en: "The tasks that it failed succeeded on a retry.", zh: "因它失败的 task 重试后成功了。" },
  { en: "Nothing shows that this error ended the job.", zh: "没有迹象表明这个错误导致作业结束。" },
  { en: "The wait came to an end.", zh: "等待已经结束。" },
  { en: 'The last thing that it printed was: "{output}"', zh: "它最后输出的是：“{output}”" },
  { en: "OutOfMemoryError: {clause}", zh: "OutOfMemoryError：{clause}" },
  { en: "MemoryError: {clause}", zh: "MemoryError：{clause}" },
  { en: "spark.driver.maxResultSize: {clause}", zh: "spark.driver.maxResultSize：{clause}" },
  { en: "Container killed by YARN: {clause}", zh: "容器被 YARN 杀掉：{clause}" },
  { en: "Driver out of memory: {clause}", zh: "driver 内存不足：{clause}" },
  { en: "Executor out of memory: {clause}", zh: "executor 内存不足：{clause}" },
  {
    en: "The failed stage reads no shuffle, so spark.sql.shuffle.partitions has no effect on it.",
    zh: "失败的 stage 不读取 shuffle，所以 spark.sql.shuffle.partitions 对它无效。",
  },
  {
    en: "To make its tasks smaller, lower spark.sql.files.maxPartitionBytes, or repartition before the step that fails.",
    zh: "要让它的 task 变小，请调小 spark.sql.files.maxPartitionBytes，或在失败的步骤之前 repartition。",
  },
];
