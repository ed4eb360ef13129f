import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "@swc/core";
import { describe, expect, test } from "vitest";
import { hardWords, longSentences } from "./plain-english.js";

const ROOT = join(import.meta.dirname, "..");

/** Their long strings are lists of words for the scanner, which nobody reads. */
const WORD_LISTS = [
  "src/bot/intents/phrases/en.ts",
  "src/bot/intents/phrases/zh.ts",
  "src/bot/threads/talk.ts",
  "src/engine/knowledge/anchors.ts",
  "src/engine/knowledge/search.ts",
  "src/engine/logs/secrets/words.ts",
  "src/engine/scan/frames.ts",
];

function filesIn(folder: string, name: RegExp): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`);
}

function stringLiterals(node): string[] {
  if (node === null || typeof node !== "object") return [];
  if (node.type === "StringLiteral") return [node.value];
  const own = node.type === "TemplateLiteral" ? [node.quasis.map(({ cooked, raw }) => cooked ?? raw).join("X")] : [];
  return [...own, ...Object.values(node).flatMap(stringLiterals)];
}

/** Paragraphs, list items and table cells. */
function markdownTexts(source: string): string[] {
  return source
    .replace(/```[\s\S]*?```/g, "")
    .replace(/\]\([^)]*\)/g, "]")
    .split(/\n\n|\n\s*(?:-|\d+\.) |\s\|\s/)
    .map((text) => text.replace(/\s+/g, " "));
}

/** A template holds an example log. */
const htmlTexts = (source: string) => source.replace(/(<template[^>]*>)[\s\S]*?<\/template>/g, "$1").split("\n");

function textsOf(file: string, source: string): string[] {
  if (/\.(ts|m?js)$/.test(file)) return stringLiterals(parseSync(source, { syntax: "typescript" }));
  if (file.endsWith(".md")) return markdownTexts(source);
  return file.endsWith(".html") ? htmlTexts(source) : source.split("\n");
}

function problemsIn(file: string, source = readFileSync(join(ROOT, file), "utf8")): string[] {
  return textsOf(file, source)
    .flatMap((text) => [...hardWords(text), ...longSentences(text)])
    .map((problem) => `${file}: ${problem}`);
}

test.each([
  ["the strings of src/", filesIn("src", /\.ts$/).filter((file) => !WORD_LISTS.includes(file))],
  ["the page", filesIn("public", /\.(html|js)$/)],
  ["the files that install it", ["package.json", "slack-app-manifest.yaml", ".env.example", "scripts/set-up.mjs"]],
  ["the README", ["README.md"]],
  ["the docs", filesIn("docs", /\.md$/)],
])("plain English in %s", (_, files) => {
  expect(files).not.toEqual([]);
  expect(files.flatMap((file) => problemsIn(file))).toEqual([]);
});

describe("the check itself", () => {
  test.each([
    ["a.ts", 'throw new Error("Mend that file.");'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source code.
    ["a.ts", "const text = `${name}: ${isDown ? `${server} is away` : ''}`;"],
    ["a.md", "The job rides\nout a pause."],
    ["a.md", `${"word ".repeat(20)}\n${"word ".repeat(20)}`],
    ["a.html", '<input title="The likeliest cause" />'],
  ])("finds the fault in %s: %j", (file, source) => {
    expect(problemsIn(file, source)).toHaveLength(1);
  });

  test("leaves code alone", () => {
    expect(problemsIn("a.md", "Run `mend`.\n\n```\nmend\n\nmend\n```")).toEqual([]);
  });
});
