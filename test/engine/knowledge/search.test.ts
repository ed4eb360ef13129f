import { describe, expect, it } from "vitest";
import { translateRule } from "../../../src/answer/translate.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { settingMeanings } from "../../../src/engine/knowledge/setting-entry.js";
import { SETTINGS } from "../../../src/engine/spark/catalogue/catalogue.js";

const engine = await createEngine();
const first = async (question) => (await engine.explain(question))[0];

it.each([
  ["what's a good number of cores per executor?", "sizing-executors"],
  ["executor内存设置多少合适", "sizing-executors"],
  ["the output folder has 20000 tiny part files", "small-files"],
  ["写hive表产生很多小文件", "small-files"],
  ["coalesce vs repartition", "repartition-or-coalesce"],
  ["does caching help here", "caching"],
  ["how can I speed up a join between two big tables", "join-strategies"],
  ["where do I put the mysql connector jar", "adding-jars"],
  ["how do I use numpy on the cluster", "adding-python-packages"],
  ["pip install for pyspark job", "adding-python-packages"],
  ["writing to oracle is super slow", "slow-jdbc"],
  ["client vs cluster mode?", "deploy-modes"],
  ["OOM", "out-of-memory"],
  ["job stuck in accepted state", "waiting-in-queue"],
  ["how to handle data skew", "data-skew"],
  ["task not serializable", "task-not-serializable"],
  ["kryo buffer overflow", "kryo-buffer-overflow"],
  ["container killed by yarn for exceeding memory limits", "executor-container-killed"],
  ["driver out of memory", "driver-heap-exhausted"],
  ["what should spark.sql.shuffle.partitions be for 2 TB", "setting:spark.sql.shuffle.partitions"],
  ["what is memoryOverhead", "setting:spark.executor.memoryOverhead"],
  ["what's the default executor memory", "setting:spark.executor.memory"],
  ["python udf slow", "slow-python-udf"],
  ["spark.locality.wait是什么意思", "setting:spark.locality.wait"],
])("answers %s", async (question, id) => {
  expect((await engine.explain(question)).slice(0, 2).map((rule) => rule.id)).toContain(id);
});

it.each([
  "it still fails",
  "thanks!",
  "nothing changed",
  "does not help",
  "status",
  "billing-daily",
  "why did customer-sync fail?",
  "who is on call this week",
  "can you order pizza",
  "I already have 16g",
  "what about the second error?",
  "is this the same as last week?",
  "what does spark.made.up.setting do",
  "how do I reset my VPN password",
  "今天中午吃什么",
  "还是不行",
  "这个问题怎么解决",
])("has nothing for %s", async (question) => {
  expect((await engine.explain(question)).map(({ id }) => id)).toEqual([]);
});

describe("a setting", () => {
  it.each([
    ["default of spark.sql.adaptive.enabled in 3.1", "In Spark 3.1 the default is false."],
    ["spark.sql.ansi.enabled default in Spark 4", "In Spark 4.0 the default is true."],
    ["spark.sql.ansi.enabled", "Before Spark 4.0 the default is false. From Spark 4.0 the default is true."],
    ["spark.sql.adaptive.skewJoin.enabled on 2.4.8", "Spark 2.4.8 does not have this setting."],
    ["spark.executor.memoryOverhead in 2.2", "its name is spark.yarn.executor.memoryOverhead."],
  ])("is explained for %s", async (question, sentence) => {
    expect((await first(question)).cause).toContain(sentence);
  });

  it("has a meaning, and all of its entry in Chinese", async () => {
    expect(Object.keys(settingMeanings()).sort()).toEqual([...SETTINGS.keys()].sort());
    for (const key of SETTINGS.keys()) {
      const { cause, steps } = translateRule(await first(key), "zh");
      expect(`${cause} ${steps[0].text}`, key).not.toMatch(/\b(the|is|it)\b/i);
    }
  });
});
