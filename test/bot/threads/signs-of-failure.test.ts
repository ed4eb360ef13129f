import { expect, it } from "vitest";
import { reportsFailure, saysOfApplication } from "../../../src/bot/threads/signs-of-failure.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { textSource } from "../../../src/engine/logs/log-source.js";

const engine = await createEngine();
const ID = "application_1734500000000_0042";
const TRACE = `org.apache.spark.SparkException: Task not serializable
\tat org.apache.spark.util.ClosureCleaner$.ensureSerializable(ClosureCleaner.scala:416)`;
const KILLED = "Container killed by YARN for exceeding memory limits. 5.5 GB of 5.5 GB physical memory used.";

async function isAnswered(text) {
  const scans = [await engine.scan(textSource("paste", text))];
  return reportsFailure(text, scans, engine, engine.conclude(scans));
}

it.each([
  TRACE,
  KILLED,
  `${TRACE}\nthanks in advance`,
  `any idea? thanks!\n${TRACE}`,
  `fixed the path, but now it says\n${TRACE}`,
  `thanks, it starts, but then dies:\n${TRACE}`,
  `my job died with this\n${KILLED}`,
  `our nightly job died\n${TRACE}`,
  `改了内存还是报错\n${TRACE}`,
  `my spark job fails with java.lang.OutOfMemoryError: Java heap space, can someone help?`,
  `作业报错 ${KILLED} 怎么办`,
  `prod is down again, second night running: \`${TRACE.split("\n")[0]}\``,
  `线上又挂了 ${TRACE.split("\n")[0]} 急`,
  `did what the runbook says, no change\n${TRACE}`,
  `${TRACE}\nThis behavior can be configured via spark.serializer. See the documentation for an example.`,
  TRACE.replace(/^/gm, "worker_1  | "),
  `ERROR Client: Application diagnostics message: User class threw exception: java.lang.IllegalStateException: see the docs, or ignore this example`,
])("answers %j", async (text) => {
  expect(await isAnswered(text)).toBe(true);
});

it.each([
  `For the record, this was last night's error. It is fixed now.\n${TRACE}`,
  `TIL: you get this when a lambda uses a field\n${TRACE}`,
  `复盘：昨天的报错如下，已经修复\n${TRACE}`,
  `lol "${KILLED}" is my favourite Spark message`,
  `we used to see org.apache.spark.SparkException: Task not serializable every week`,
  `ETL-77 Handle org.apache.spark.SparkException: Task not serializable in the loader`,
  `Spark helpers 1.4 are out :tada:\n- fix: Task not serializable in the scorer`,
  `catch list for Spark:\nRETRY = ["FetchFailedException", "ExecutorLostFailure"]\nok?`,
  `lunch talk on Friday about how we got rid of "${TRACE.split("\n")[0]}" for good`,
  `who remembers Spark's Task not serializable?`,
  `can someone review? it catches AnalysisException: Path does not exist in the Spark loader`,
  `Vertex failed, vertexName=Map 1, diagnostics=[${KILLED}]`,
  `java.lang.OutOfMemoryError: Java heap space\n\tat org.apache.flink.yarn.YarnTaskExecutorRunner.main(Runner.java:1)`,
  `Traceback (most recent call last):\n  File "/srv/spark-tools/sizes.py", line 3, in <module>\nKeyError: 'a'`,
])("leaves %j alone", async (text) => {
  expect(await isAnswered(text)).toBe(false);
});

it.each([
  [`${ID} failed, can someone help?`, "help"],
  [`why is ${ID} so slow?`, "help"],
  [`${ID} 挂了，帮忙看看`, "help"],
  [`${ID} failed again`, "failure"],
  [`ERROR Client: Application ${ID} finished with failed status`, "failure"],
  [`${ID} is mine and should be done by five`, undefined],
  [`${ID} failed at 3, I restarted it and it is green`, undefined],
  [`I killed ${ID} on purpose`, undefined],
  [`${ID} 已经重跑了，不用管`, undefined],
  [`the Flink job ${ID} failed, any idea?`, undefined],
])("takes %j for %s", (text, expected) => {
  expect(saysOfApplication({ text, isBot: false })).toBe(expected);
});
