import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { readExamples } from "../../../src/bot/classifier/examples.js";
import { classify } from "../../../src/bot/classifier/model.js";
import { train } from "../../../src/bot/classifier/train.js";
import { wordFeatures } from "../../../src/bot/classifier/word-features.js";

function read(content: string) {
  const folder = mkdtempSync(join(tmpdir(), "spark-diagnose-examples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.txt"), content);
  return readExamples(pathToFileURL(`${folder}/`), ["good", "bad"]);
}

test("examples are read with their labels, also as Windows saves them", () => {
  expect(read("\ufeff# good\r\nfine\r\n\r\n# good + bad\r\nfine\\nbut slow\r\n")).toEqual([
    { text: "fine", labels: ["good"] },
    { text: "fine\nbut slow", labels: ["good", "bad"] },
  ]);
});

test.for([
  ["# good\nfine\n# godo\n", 'a.txt, line 3: "godo" is no label. The labels are: good, bad.'],
  ["fine\n", "a.txt, line 1: no label is above this example"],
])("the examples %j are refused", ([content = "", message]) => {
  expect(() => read(content)).toThrow(message);
});

const SAMPLES = ["the job", "my run", "it", "our pipeline"]
  .flatMap((subject) => [
    { text: `${subject} finished`, labels: ["good"] },
    { text: `${subject} never finished`, labels: ["bad"] },
    { text: `${subject} crashed`, labels: ["bad"] },
  ])
  .map(({ text, labels }) => ({ features: wordFeatures(text), labels }));

test.for([
  ["that one finished", "good"],
  ["that one never finished", "bad"],
  ["that one crashes", "bad"],
  ["that one crashd", "bad"],
])("a model carries over to %j", ([text = "", label]) => {
  expect([...classify(train(SAMPLES), wordFeatures(text)).keys()][0]).toBe(label);
});

test("the same samples give the same model", () => {
  expect(train(SAMPLES)).toEqual(train(SAMPLES));
});
