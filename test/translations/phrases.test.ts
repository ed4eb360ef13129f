import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PHRASES as PAGE } from "../../public/phrases.js";
import { say } from "../../src/answer/say.js";
import { SENTENCES } from "../../src/answer/sentences/all.js";
import { LANGUAGES } from "../../src/engine/knowledge/language.js";
import { differenceInShape } from "../../src/engine/knowledge/read-translations.js";
import { settingMeanings } from "../../src/engine/knowledge/setting-entry.js";
import { splitTemplate } from "../../src/engine/knowledge/template.js";

const SOURCE = join(import.meta.dirname, "../../src");
const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));

function phrasesIn(value) {
  if (typeof value !== "object") return [];
  return "en" in value ? [value] : Object.values(value).flatMap(phrasesIn);
}

const groups = [
  ...(await Promise.all(
    files
      .filter((file) => file.startsWith("answer/phrases/"))
      .map(async (file) => [file, await import(join(SOURCE, file))]),
  )),
  ["the sentences of reports", SENTENCES],
  ["the page", PAGE],
];

test.each(groups)("%s has the same placeholders, code and settings in each language", (_, group) => {
  const phrases = phrasesIn(group);
  expect(phrases).not.toEqual([]);
  const problems = phrases.flatMap((phrase) =>
    LANGUAGES.flatMap((language) => {
      const problem = phrase[language] ? differenceInShape(phrase.en, phrase[language]) : "is missing";
      return problem ? `${phrase.en}: ${language} ${problem}` : [];
    }),
  );
  expect(problems).toEqual([]);
});

test("the words of each translated sentence are still in one file of the code that writes it", () => {
  const wordsOf = (text) => text.match(/[A-Z]?[a-z]+/g) ?? [];
  const vocabularies = files
    .filter((file) => file.endsWith(".ts") && !file.startsWith("answer/"))
    .map((file) => new Set(wordsOf(readFileSync(join(SOURCE, file), "utf8"))));
  const isWritten = ({ en }) => {
    const words = wordsOf(splitTemplate(en).words.join(" "));
    return vocabularies.some((vocabulary) => words.every((word) => vocabulary.has(word)));
  };
  // A setting's meaning is kept with its translation.
  const meanings = new Set(Object.values(settingMeanings()).map(({ en }) => en));
  expect(SENTENCES.filter((each) => !meanings.has(each.en) && !isWritten(each)).map(({ en }) => en)).toEqual([]);
});

test("a count picks the English form, and a value is never read as a placeholder", () => {
  const phrase = { en: "{name} failed {count} times", one: "{name} failed once", zh: "{name} 失败了 {count} 次" };
  expect(say(phrase, "en", { name: "{count}", count: 1200 })).toBe("{count} failed 1,200 times");
  expect(say(phrase, "en", { name: "etl", count: 1 })).toBe("etl failed once");
  expect(say(phrase, "zh", { name: "etl", count: 1 })).toBe("etl 失败了 1 次");
});
