import { expect, test } from "vitest";
import { detectLanguage } from "../../src/answer/detect-language.js";

const TRACE = "java.io.IOException: 设备上没有空间\n\tat java.io.FileOutputStream.writeBytes(Native Method)";

test.each([
  "这个错误是什么意思？怎么解决？",
  "application_1734500000000_0042 挂了",
  "<@U123> 还是不行",
  "executor 内存溢出",
  "java.lang.OutOfMemoryError: Java heap space 怎么办",
  "任务失败了 java.lang.OutOfMemoryError: Java heap space",
  `帮忙看看\n${TRACE}`,
  "昨晚的任务报错\n```It failed. Please check what you did, and try it again.```",
  `${"\tat com.example.Orders.clean(Orders.scala:41)\n".repeat(500)}求助`,
])("case %# is Chinese", (text) => expect(detectLanguage(text)).toBe("zh"));

test.each([
  "why did application_1734500000000_0042 fail?",
  "that didn't work",
  "why can't it find the table 订单明细?",
  `any idea?\n${TRACE}`,
  "what does `列名不明确` mean",
])("%j is English", (text) => expect(detectLanguage(text)).toBe("en"));

test.each([
  "",
  "application_1734500000000_0042",
  "kryo buffer overflow",
  TRACE,
  "25/12/18 02:14:03 ERROR Orders: 读取订单失败",
  "org.apache.spark.SparkException: This can happen when you use it again",
  "Path does not exist: hdfs:///数据/订单",
  "このエラーの原因を教えてください",
])("%j shows no language", (text) => expect(detectLanguage(text)).toBeUndefined());
