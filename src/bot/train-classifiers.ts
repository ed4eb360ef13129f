// Run by the build: trains each classifier, unless its examples and its code are unchanged.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { loadCatalogue } from "../engine/knowledge/load-catalogue.js";
import { replaceFile } from "../engine/knowledge/replace-file.js";
import { digest } from "../queue/digest.js";
import { type Example, readExampleFile, readExamples } from "./classifier/examples.js";
import { modelFile, serializeModel } from "./classifier/model.js";
import { train } from "./classifier/train.js";
import { wordFeatures } from "./classifier/word-features.js";
import { FOLLOW_UP_LABELS, followUpFeatures } from "./intents/follow-up.js";
import { LOG, lineFeatures, linesOf } from "./threads/printed-or-typed.js";
import { CHANNEL_LABELS } from "./threads/wants-answer.js";

const SOURCE = new URL("../../src/bot/", import.meta.url);
const CHANNEL_EXAMPLES = new URL("threads/examples/", SOURCE);

function codeIn(folder: string): string[] {
  const url = new URL(folder, SOURCE);
  const names = readdirSync(url, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return names.sort().map((name) => readFileSync(new URL(name, url), "utf8"));
}

/** `folder` has the code that makes the features. */
function build(
  name: string,
  folder: string,
  examples: Example<string>[],
  featuresOf: (text: string) => string[],
): void {
  const file = modelFile(name);
  const inputs = digest(codeIn("classifier/"), codeIn(folder), examples);
  if (existsSync(file) && JSON.parse(readFileSync(file, "utf8")).inputs === inputs) return;
  const model = train(examples.map(({ text, labels }) => ({ features: featuresOf(text), labels })));
  replaceFile(file, serializeModel(model, inputs));
}

function labelLines(texts: string[], label: string): Example<string>[] {
  return [...new Set(texts.flatMap(linesOf))].flatMap((text) => (text === LOG ? [] : { text, labels: [label] }));
}

const followUps = readExamples(new URL("intents/examples/", SOURCE), FOLLOW_UP_LABELS);
const channel = readExamples(CHANNEL_EXAMPLES, CHANNEL_LABELS);
// These are full of code and of programs' messages, which must not be learned as a person's words.
const notices = readExampleFile(CHANNEL_EXAMPLES, "notices-and-reviews.txt", CHANNEL_LABELS).map(({ text }) => text);
const typed = channel.flatMap(({ text }) => (notices.includes(text) ? [] : text));
// The rules' own sentences stand in for the explanations that programs print under an error.
const printed = (await loadCatalogue()).flatMap(({ rule }) => [
  ...rule.examples,
  ...rule.counterexamples,
  ...[rule.cause, ...rule.steps.map(({ text }) => text)].flatMap((text) => text.split(/(?<=\.) /)),
]);

build("follow-ups", "intents/", followUps, followUpFeatures);
build("channel", "threads/", channel, wordFeatures);
build("lines", "threads/", [...labelLines(typed, "typed"), ...labelLines(printed, "printed")], lineFeatures);
