import type { Language } from "../engine/knowledge/language.js";
import { fill } from "../engine/knowledge/template.js";
import { PUNCTUATION } from "./phrases/punctuation.js";

/** One text in each language, with `{placeholders}`. `one` is the English for a `count` of 1. */
export type Phrase = Readonly<Record<Language, string> & { one?: string }>;
export type Phrases = Readonly<Record<string, Phrase>>;

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;
type ValuesFor<Text> = [NamesIn<Text>] extends [never] ? [] : [Record<NamesIn<Text>, string | number>];

/** A phrase in one language. A `count` is written with commas, such as 1,200. */
export function say<Said extends Phrase>(phrase: Said, language: Language, ...values: ValuesFor<Said["en"]>): string;
export function say(phrase: Phrase, language: Language, values: Record<string, string | number> = {}): string {
  const template = (language === "en" && values.count === 1 && phrase.one) || phrase[language];
  const written = Object.entries(values).map(([name, value]) => [
    name,
    name === "count" ? value.toLocaleString("en-US") : String(value),
  ]);
  return fill(template, Object.fromEntries(written), () => "");
}

/** Chinese puts no space after its own punctuation. */
export function joinSentences(sentences: readonly (string | false | undefined)[]): string {
  return sentences
    .filter((sentence) => typeof sentence === "string" && sentence !== "")
    .reduce<string>((text, next) => (text === "" || /[。？！]$/.test(text) ? text + next : `${text} ${next}`), "");
}

/** Such as `Warning: the disk is full`. */
export function labelled(label: string, words: string, language: Language): string {
  return say(PUNCTUATION.labelled, language, { label, words });
}
