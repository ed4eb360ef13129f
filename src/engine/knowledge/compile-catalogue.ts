// Run by the build: checks the built-in rules and stores them in the form that the engine loads.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { BUILT_IN_CATALOGUE, BUILT_IN_RULES } from "./catalogue.js";
import { readRuleFolder } from "./read-rules.js";
import { readTranslations } from "./read-translations.js";
import { replaceFile } from "./replace-file.js";
import { BUILT_TRANSLATIONS } from "./translations.js";

function readByRule<Value>(name: string, value: z.ZodType<Value>): Record<string, Value> {
  const schema = z.object({ version: z.literal(1), rules: z.record(z.string(), value) });
  return schema.parse(JSON.parse(readFileSync(new URL(name, BUILT_IN_RULES), "utf8"))).rules;
}

const proven = readByRule("proven.json", z.array(z.string()));
const firstTitles = readByRule("first-titles.json", z.string());

const { rules, problems } = await readRuleFolder(fileURLToPath(BUILT_IN_RULES), []);
const index = rules.map(({ rule, ...compiled }) => ({
  ...compiled,
  builtIn: true,
  provenKeys: proven[rule.id] ?? [],
  firstTitle: firstTitles[rule.id] ?? rule.title,
}));
const lines = [index, ...rules.map(({ rule }) => rule)].map((each) => JSON.stringify(each));

// Pure ASCII, because `loadCatalogue` reads it as Latin-1, which is quicker to decode and parse.
const asEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
replaceFile(BUILT_IN_CATALOGUE, lines.join("\n").replace(/[^\n -~]/g, asEscape));

// A translation that no longer fits its rule fails a test, not the build.
const translated = readTranslations(
  fileURLToPath(BUILT_IN_RULES),
  rules.map(({ rule }) => rule),
);
replaceFile(BUILT_TRANSLATIONS, JSON.stringify(translated.translations));
for (const problem of translated.problems) console.error(`Left in English: ${problem}`);

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
