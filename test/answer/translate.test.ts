import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { knownText, translateByTemplates } from "../../src/answer/recognize.js";
import { reportAsText, rulesAsText } from "../../src/answer/terminal.js";
import { translateReport, translateText } from "../../src/answer/translate.js";
import { asSubmitFlags, describeScopes } from "../../src/engine/advice/format-changes.js";
import { createEngine } from "../../src/engine/create-engine.js";
import { ruleTranslations } from "../../src/engine/knowledge/translations.js";
import { textSource } from "../../src/engine/logs/log-source.js";
import { hostileReport } from "./sample-reports.js";

const engine = await createEngine();
const ruleOf = (id) => engine.rules.find((rule) => rule.id === id);

async function reportOf(log, context = {}) {
  return { ...engine.conclude([await engine.scan(textSource("log", log))], context), logsPending: false };
}

describe("a sentence is recognized by its template", () => {
  const translate = (text, ...pairs) => translateByTemplates(text, pairs.map(knownText), "zh");

  test.each([
    [
      "with its values",
      "Read 5 MB of a.log.",
      ["Read {size} of {file}.", "已读 {file} 的 {size}。"],
      "已读 a.log 的 5 MB。",
    ],
    ["with a fallback", "Lost a node.", ["Lost {host|a node}.", "{host|某个节点}丢失。"], "某个节点丢失。"],
    ["between unknown ones", "One. It ended. Two.", ["It ended.", "结束了。"], "One. 结束了。Two."],
    [
      "with sentences in a value",
      'It said "No. Stop." Two.',
      ['It said "{words}"', "它说“{words}”"],
      "它说“No. Stop.” Two.",
    ],
    ["after it gained a full stop", "More heap. Two.", ["More heap", "更多堆"], "更多堆。Two."],
    [
      "with the setting's name in an older Spark",
      "Raise spark.yarn.executor.memoryOverhead.",
      ["Raise spark.executor.memoryOverhead.", "调大 spark.executor.memoryOverhead。"],
      "调大 spark.yarn.executor.memoryOverhead。",
    ],
  ])("%s", (_, text, pair, translated) => expect(translate(text, pair)).toBe(translated));

  test.each([
    ["Double spark.a, spark.b and spark.c.", "把 spark.a、spark.b 和 spark.c 加倍。"],
    ["Risk: Values that fail become null with no error.", "风险：处理失败的值会变成 null 且不报错。"],
    [
      "Stage 2 (save at etl.py:7): 0 of 3 tasks finished, with 9 MB to group",
      "stage 2（save at etl.py:7）：3 个 task 中完成了 0 个，需要分组的数据有 9 MB",
    ],
    [
      "I could not look up a_1: the ResourceManager at rm:8088 refused the connection.",
      "无法查询 a_1：rm:8088 上的 ResourceManager 拒绝了连接。",
    ],
    ["Set the mode and try again.", "Set the mode and try again."],
    ['The message suggests: "Set spark.a=1."', "报错信息建议：“Set spark.a=1.”"],
    ["The containers' logs are missing: their nodes do not have them.", "缺少容器日志：所在节点上没有这些日志。"],
    ["The containers' logs are missing: it answered 500.", "缺少容器日志：it answered 500。"],
  ])("%s", (text, translated) => expect(translateText(text, "zh")).toBe(translated));
});

test("a measured title is found within the title of a memory error", () => {
  const known = [
    ["Out of memory: {clause}", "内存不足：{clause}"],
    ["One {key} has most rows", "一个 {key} 占了大部分行"],
  ];
  expect(translateByTemplates("Out of memory: one id has most rows", known.map(knownText), "zh")).toBe(
    "内存不足：一个 id 占了大部分行",
  );
});

test("a stored report is shown in Chinese, with the same flags and log lines", async () => {
  const english = await reportOf(ruleOf("executor-heap-exhausted").examples[0], {
    conf: { "spark.executor.memory": "4g" },
  });
  const text = reportAsText(JSON.parse(JSON.stringify(english)), { language: "zh" });
  expect(text).toMatch(/^OutOfMemoryError：executor 的堆内存耗尽\n/);
  expect(text).toContain("--conf spark.executor.memory=8g");
  expect(text).toContain("│ java.lang.OutOfMemoryError: Java heap space");
});

const JOBS = [
  {},
  { confIsComplete: true, maxContainerMb: 8192, conf: { "spark.executor.instances": "4" } },
  { sparkVersion: "2.1.0", confIsComplete: true },
  {
    maxContainerMb: 4096,
    conf: { "spark.executor.memory": "3g", "spark.driver.memory": "3g", "spark.executor.cores": "1" },
  },
];

test("all that the engine adds to the words of any rule is translated", async () => {
  const left = new Set();
  for (const rule of engine.rules.filter(({ changes, examples }) => changes.length > 0 && examples.length > 0)) {
    const scans = [await engine.scan(textSource("log", rule.examples[0]))];
    const own = JSON.stringify(rule);
    for (const { findings } of JOBS.map((job) => engine.conclude(scans, job))) {
      const { id, steps, cost, changes } = findings.find((each) => each.id === rule.id) ?? { steps: [], changes: [] };
      const texts = [...steps, cost ?? "", describeScopes(changes) ?? "", ...changes.map(({ why }) => why)];
      const english = texts.flatMap(
        (text) => translateText(text, "zh", id).match(/(?:\b[A-Za-z][a-z]* ){3}[a-z]+/g) ?? [],
      );
      const isOfRule = (words) =>
        !ruleTranslations("zh")[id] && words.split(" ").filter((word) => own.includes(word)).length >= 3;
      for (const words of english)
        if (!isOfRule(words) && !rule.examples[0].includes(words)) left.add(`${id}: ${words}`);
    }
  }
  expect([...left]).toEqual([]);
});

test("a rule without a translation keeps its English within a Chinese frame", () => {
  const rule = { ...ruleOf("executor-heap-exhausted"), id: "of-a-team" };
  const text = rulesAsText("heap", [rule], { language: "zh" });
  expect(text).toContain(rule.title);
  expect(text).toContain("修改配置");
});

test("only the words of a report depend on the language", () => {
  const steady = ({ findings, notes, ...rest }) => ({
    ...rest,
    notes: notes.length,
    findings: findings.map(({ title, explanation, steps, confirm, cost, changes, evidence, ...finding }) => ({
      ...finding,
      steps: steps.length,
      flags: asSubmitFlags(changes),
      lines: evidence.filter(({ line }) => line > 0),
    })),
  });
  fc.assert(
    fc.property(hostileReport, (report) => void expect(steady(translateReport(report, "zh"))).toEqual(steady(report))),
    { numRuns: 15 },
  );
});

test("Chinese is wrapped at the terminal's width, and no line starts with punctuation", () => {
  const lines = rulesAsText("heap", [ruleOf("executor-heap-exhausted")], { language: "zh", columns: 40 }).split("\n");
  const steps = lines.slice(lines.indexOf("其他办法"), lines.indexOf("参考"));
  expect(steps.length).toBeGreaterThan(8);
  expect(steps.filter((line) => line.replace(/[^ -~]/g, "xx").length > 40 || /^\s*[，。]/.test(line))).toEqual([]);
});
