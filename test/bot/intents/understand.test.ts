import { expect, test } from "vitest";
import { readExampleFile } from "../../../src/bot/classifier/examples.js";
import { FOLLOW_UP_LABELS, understandFollowUp } from "../../../src/bot/intents/follow-up.js";
import { understand } from "../../../src/bot/intents/understand.js";

const EXAMPLES = new URL("../../../src/bot/intents/examples/", import.meta.url);

test("the phrasebook's examples are understood", () => {
  const examples = readExampleFile(EXAMPLES, "phrasebook.txt", FOLLOW_UP_LABELS);
  const meant = (text: string) => understandFollowUp(text).intents.toSorted().join("+") || "other";
  const misread = examples.filter(({ text, labels }) => meant(text) !== labels.join("+"));
  expect(examples.length).toBeGreaterThan(700);
  expect(misread.map(({ text }) => `${text} => ${meant(text)}`)).toEqual([]);
});

function factsOf(text: string): string {
  const { values, sparkVersion, javaVersion, otherVersion } = understand(text).facts;
  const signs = { current: "=", ceiling: "<=", "container-ceiling": "<=container " };
  const stated = values.map(({ keys, is, value }) => `${keys[0]?.slice("spark.".length) ?? ""}${signs[is]}${value}`);
  const versions = [sparkVersion && `spark ${sparkVersion}`, javaVersion && `java ${javaVersion}`, otherVersion];
  return [...stated, ...versions].filter(Boolean).join(", ");
}

test.for([
  ["I already have 16g", "=16g"],
  ["its alredy 16 GB", "=16g"],
  ["we're at 12 gigs", "=12g"],
  ["16G", "=16g"],
  ["mine is 2000", "=2000"],
  ["executor memory is already 16g", "executor.memory=16g"],
  ["exec mem = 8gb, driver 4gb", "executor.memory=8g, driver.memory=4g"],
  ["spark.executor.memoryOverhead=4096", "executor.memoryOverhead=4096"],
  ["spark.executor.memroy is 8g", "executor.memory=8g"],
  ["overhead's at 2g already", "executor.memoryOverhead=2g"],
  ["we run 20 executors with 4 cores", "executor.instances=20, executor.cores=4"],
  ["16g executors", "executor.memory=16g"],
  ["shuffle partitions is 2,000", "sql.shuffle.partitions=2000"],
  ["the timeout is already 600 seconds", "network.timeout=600s"],
  ["bumped it from 8g to 16g, no luck", "=8g, =16g"],
  ["it's 8g, not 4g", "=8g"],
  ["AQE is already on", "sql.adaptive.enabled=true"],
  ["we use client mode", "submit.deployMode=client"],
  ["can't go above 24g", "<=24g"],
  ["16g is our max", "<=16g"],
  ["yarn caps containers at 12GB", "<=container 12g"],
  ["I have 8g and can't go above 12g", "=8g, <=12g"],
  ["max result size is 4g already", "driver.maxResultSize=4g"],
  ["已经是16g了", "=16g"],
  ["executor内存已经给了16个G", "executor.memory=16g"],
  ["分区数已经设成2000了", "sql.shuffle.partitions=2000"],
  ["堆外内存现在是４Ｇ", "executor.memoryOverhead=4g"],
  ["最多只能给20g", "<=20g"],
  ["队列上限是 16G", "<=container 16g"],
  ["we're on Spark 2.4", "spark 2.4"],
  ["we're on 3.1.2", "spark 3.1.2"],
  ["sprak 2.4.8 here", "spark 2.4.8"],
  ["spark2", "spark 2"],
  ["v3.3", "spark 3.3"],
  ["we're not on 3.5, we're on 2.4", "spark 2.4"],
  ["Spark 3.x with java 17", "spark 3, java 17"],
  ["this is EMR 6.9", "emr 6.9"],
  ["我们用的是spark2.4", "spark 2.4"],
  ["版本是 3.2.1", "spark 3.2.1"],
  ["we're on 2.4 and already have 16g", "=16g, spark 2.4"],
  ["spark 3.1.2 with py3.8", "spark 3.1.2, python 3.8"],
  ["buffer.max is 512m", "kryoserializer.buffer.max=512m"],
  ["driver 内存给了四个G", "driver.memory=4g"],
  ["should I try 32g?", ""],
  ["I'll try 32g", ""],
  ["the input is 500 GB", ""],
  ["it died after 20 minutes in stage 3", ""],
  ["tried it 3 times", ""],
  ["数据有 800G", ""],
  ["数据只有 5G", ""],
  ["the table is only 40 GB", ""],
  ["it hung at 63/64", ""],
  ["executor 7 was lost", ""],
  ["it stops at 97%", ""],
  ["let's talk at 4", ""],
  ["the executor died while sorting 40g", ""],
  ["is it wise to set it to 64g?", ""],
  ["thinking of using 32g", ""],
  ["设成 32g 的话", ""],
  ["why does it fail when I already have 16g?", "=16g"],
  ["driver memory is 6g in the template", "driver.memory=6g"],
])("the facts in %j", ([text = "", facts]) => {
  expect(factsOf(text)).toBe(facts);
});

test.for([
  ["how do I add a jar to my spark job", true],
  ["what does spark.memory.fraction do", true],
  ["what does speculation mean?", true],
  ["unrelated question: is it better to cache or to checkpoint?", true],
  ["小文件太多怎么办", true],
  ["what does this mean?", false],
  ["why?", false],
  ["how do I fix it", false],
  ["why is the executor running out of memory here?", false],
  ["这个错误是什么意思？怎么解决？", false],
  ["what about the second error?", false],
] as const)("%j is a general question: %s", ([text, isGeneral]) => {
  expect(understand(text).isGeneralQuestion).toBe(isGeneral);
});
