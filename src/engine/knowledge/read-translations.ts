import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { isLanguage, type Language } from "./language.js";
import type { ChangeSpec, Rule } from "./rule.js";
import { placeholdersOf } from "./template.js";
import type { TranslatedText, Translations } from "./translations.js";

const text = z.string().trim().min(1);

const translationSchema = z.strictObject({
  /** The digest of the English that was translated. */
  english: text,
  title: text,
  cause: text,
  confirm: text.optional(),
  steps: z
    .array(z.union([text.transform((words) => ({ text: words })), z.strictObject({ text, risk: text })]))
    .default([]),
  /** For each change's `why`, by its English. */
  why: z.record(text, text).default({}),
});

type Texts = Pick<Rule, "title" | "cause" | "confirm" | "steps">;

/** What must stand unchanged in a translation: code, and the names of settings. */
const VERBATIM = /`[^`\n]+`|(?<![\w./-])spark\.[\w.-]*\w/g;

/** The language of a file such as `kryo-buffer-overflow.zh.yaml`; undefined for a rule's own file. */
export function languageOfFile(path: string): Language | undefined {
  const language = basename(path).split(".").at(-2);
  return isLanguage(language) ? language : undefined;
}

/** A translation with a problem is left out, so that its rule is shown in English. */
export function readTranslations(
  folder: string,
  rules: readonly Rule[],
): { translations: Translations; problems: string[] } {
  const translations: Translations = {};
  const problems: string[] = [];
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    const language = languageOfFile(path);
    if (!language) continue;
    const rule = rules.find(({ id }) => basename(path) === `${id}.${language}.yaml`);
    try {
      if (!rule) throw new Error("there is no rule of this name");
      const texts = pairTexts(rule, readFileSync(join(folder, path), "utf8"));
      translations[language] = { ...translations[language], [rule.id]: texts };
    } catch (error) {
      problems.push(`${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message}`);
    }
  }
  return { translations, problems };
}

/** Changes with any word of the rule that a reader sees. */
export function englishDigest(rule: Rule): string {
  const texts = [...textsByField(rule), ...whysOf(rule.changes)];
  return `v${createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 8)}`;
}

export function whysOf(changes: readonly ChangeSpec[]): string[] {
  return [...new Set(changes.flatMap(({ why, otherwise = [] }) => [why, ...whysOf(otherwise)]))];
}

function pairTexts(rule: Rule, source: string): TranslatedText[] {
  const translation = translationSchema.parse(parse(source));
  const english = new Map([...textsByField(rule), ...whysOf(rule.changes).map((why) => whyField(why, why))]);
  const translated = new Map([
    ...textsByField(translation),
    ...Object.entries(translation.why).map(([why, words]) => whyField(why, words)),
  ]);
  const extra = [...translated.keys()].find((field) => !english.has(field));
  if (extra) throw new Error(`${extra}: the rule has no such text`);
  const pairs = [...english].map(([field, original]): TranslatedText => {
    const words = translated.get(field);
    if (words === undefined) throw new Error(`${field}: is missing`);
    const difference = differenceInShape(original, words);
    if (difference) throw new Error(`${field}: ${difference}`);
    return [original, words];
  });
  if (translation.english !== englishDigest(rule)) {
    throw new Error(`english: the rule was reworded; update the translation, then write ${englishDigest(rule)} here`);
  }
  return pairs;
}

/** Says where a translation's placeholders, code or settings differ from those of its English. */
export function differenceInShape(english: string, translated: string): string | undefined {
  const placeholders = (template: string): string[] =>
    placeholdersOf(template).map(({ name, hasFallback }) => `{${name}${hasFallback ? "|…" : ""}}`);
  const partsOf = (template: string): string[] => [
    ...placeholders(template),
    ...(template.match(VERBATIM) ?? []).filter((code) => !/\{\w+\|/.test(code)),
  ];
  const [expected, found] = [partsOf(english), partsOf(translated)];
  const lost = expected.find((part) => !found.includes(part));
  const added = placeholders(translated).find((part) => !expected.includes(part));
  return (lost && `lacks ${lost}`) ?? (added && `has ${added}, which the English does not`);
}

function textsByField({ title, cause, confirm, steps }: Texts): [string, string][] {
  const fields = [
    ...Object.entries({ title, cause, confirm }),
    ...steps.flatMap(({ text, risk }, index) => [
      [`steps[${index}]`, text],
      [`steps[${index}].risk`, risk],
    ]),
  ];
  return fields.filter((field): field is [string, string] => field[1] !== undefined);
}

function whyField(english: string, words: string): [string, string] {
  return [`why "${english}"`, words];
}
