import type { Phrasebook } from "./phrasebook.js";
import { EN } from "./phrases/en.js";
import { ZH } from "./phrases/zh.js";

/** All languages are read at once, since people mix them in one sentence. */
export const PHRASEBOOKS: readonly Phrasebook[] = [EN, ZH];

export interface PhraseList {
  phrases: { pattern: RegExp; needsQuestion: boolean }[];
  /** Rules out the whole list in one search. */
  any: RegExp;
}

/** A phrase's place in a clause, in words. */
export interface Span {
  start: number;
  end: number;
}

const GROUPS: Record<string, string> = Object.assign({}, ...PHRASEBOOKS.map(({ groups }) => groups));
const WORD_START = "(?<![^ ])";
const PART = /\{[^}]+\}|[a-z\d]+|\S/g;
const SYNTAX: Record<string, string> = {
  "(": "(?:",
  ")": ")",
  "[": "(?:",
  "]": ")?",
  "|": "|",
  "^": "^",
  $: "$",
  "~": String.raw`(?:\S+ ){0,4}?`,
  "#": String.raw`-?\d\S* `,
};

export function itemsOf(list: string): string[] {
  return list.split(/[,\n]/).flatMap((item) => item.trim() || []);
}

/** Compiles what each language lists in one place. */
export function compilePhrases(listOf: (book: Phrasebook) => string | undefined): PhraseList {
  const phrases = PHRASEBOOKS.flatMap((book) => itemsOf(listOf(book) ?? "")).map((phrase) => ({
    pattern: new RegExp(`${WORD_START}(?:${sourceOf(phrase.replace(/^\?/, ""))})`, "g"),
    needsQuestion: phrase.startsWith("?"),
  }));
  const sources = phrases.map(({ pattern }) => pattern.source.slice(WORD_START.length));
  return { phrases, any: new RegExp(`${WORD_START}(?:${sources.join("|")})`) };
}

/** The expression matches words that are each followed by a space. */
function sourceOf(phrase: string): string {
  const parts = (phrase.match(PART) ?? []).map((part) => {
    if (!part.startsWith("{")) return SYNTAX[part] ?? `${part} `;
    const group = GROUPS[part.slice(1, -1)];
    if (group === undefined) throw new Error(`The phrase "${phrase}" names a group that no phrasebook has.`);
    return `(?:${itemsOf(group).map(sourceOf).join("|")})`;
  });
  return parts.join("");
}

export function findPhrases({ phrases, any }: PhraseList, words: readonly string[], isQuestion = false): Span[] {
  const text = words.map((word) => `${word} `).join("");
  if (!any.test(text)) return [];
  const wordsIn = (part: string): number => part.split(" ").length - 1;
  // `matchAll` copies its expression, which takes longer than a search that finds nothing.
  return phrases
    .filter(({ needsQuestion, pattern }) => (isQuestion || !needsQuestion) && text.search(pattern) >= 0)
    .flatMap(({ pattern }) => [...text.matchAll(pattern)])
    .map(({ 0: matched, index }) => {
      const start = wordsIn(text.slice(0, index));
      return { start, end: start + wordsIn(matched) };
    });
}

export function covers(spans: readonly Span[], at: number): boolean {
  return spans.some(({ start, end }) => at >= start && at < end);
}

/** Where spans overlap, the longest is kept, or else the one that is listed first. The result is in reading order. */
export function longestFirst<Found extends Span>(spans: readonly Found[]): Found[] {
  const kept: Found[] = [];
  for (const span of spans.toSorted((a, b) => b.end - b.start - (a.end - a.start))) {
    if (kept.every(({ start, end }) => span.end <= start || span.start >= end)) kept.push(span);
  }
  return kept.sort((a, b) => a.start - b.start);
}
