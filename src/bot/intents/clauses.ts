import { anyOf } from "../../engine/logs/escape-literal.js";
import { SETTING_NAMES } from "../../engine/spark/catalogue/catalogue.js";
import type { Cue, Phrasebook } from "./phrasebook.js";
import { compilePhrases, covers, findPhrases, itemsOf, PHRASEBOOKS, type PhraseList, type Span } from "./phrases.js";
import { corrected } from "./typos.js";

/** A part of a sentence, in standard spelling and without filler words. */
export interface Clause {
  words: string[];
  isQuestion: boolean;
}

const MAX_TOKENS = 300;
const HAN = /\p{Script=Han}/u;
/** A setting's name, a number with its unit, a word, a Chinese character, or what ends a clause. */
const TOKEN =
  /(?:spark|yarn)\.[a-z][a-z\d.]*[a-z\d]|(?<![a-z\d])-1\b|\d+(?:\.[\dx]+)*[a-z]*|[a-z]+|\p{Script=Han}|[,.;!?\n。、…]/gu;
/** Progress, a date, a time of day or a share. */
const NO_AMOUNT = /(?<![\d.])\d+(?:(?:[/:]\d+| (?:out )?of \d+)+(?![\w.])|(?:\.\d+)? ?%)/g;
/** Such as `buffer.max`. */
const END_OF_A_NAME = /(?<![a-z\d.])[a-z]{2,30}(?:\.[a-z]{2,30}){1,4}(?![a-z\d])/g;
const CHINESE_DIGITS = "一两三四五六七八九十";
const CHINESE_SIZE = /(?<![一二三四五六七八九十百])[一两三四五六七八九十](?= ?个? ?g(?:b|(?![a-z])))/g;
const UNITS: [RegExp, string][] = [
  [/(\d) ?个? ?(?:gi?b?|gigs?|gigabytes?)(?![a-z])/g, "$1g "],
  [/(\d) ?(?:(?:mi?b?|megs?|megabytes?)(?![a-z])|兆)/g, "$1m "],
  [/(\d) ?(?:(?:s|secs?|seconds?)(?![a-z])|秒)/g, "$1s "],
  [/(\d) ?(?:(?:mins?|minutes?)(?![a-z])|分钟)/g, "$1min "],
  [/(\d),(\d{3})(?!\d)/g, "$1$2"],
];

const listed = (listOf: (book: Phrasebook) => string): string[] => PHRASEBOOKS.flatMap((book) => itemsOf(listOf(book)));

const SPELLINGS = new Map(
  PHRASEBOOKS.flatMap(({ spellings }) => Object.entries(spellings)).flatMap(([standard, others]) =>
    itemsOf(others).map((other) => [other, standard] as const),
  ),
);
const SPELLED_WITHOUT_LETTERS = anyOf(
  [...SPELLINGS.keys()].filter((other) => !/^[a-z]+$/.test(other)).sort((a, b) => b.length - a.length),
  "g",
);
const CONJUNCTIONS = compilePhrases(({ conjunctions }) => conjunctions);
const FILLERS = compilePhrases(({ fillers }) => fillers);
const PLAIN_WORDS = new Set(listed(({ plainWords }) => plainWords));
const KNOWN_WORDS = new Set(
  JSON.stringify(PHRASEBOOKS)
    .replaceAll("\\n", " ")
    .toLowerCase()
    .match(/[a-z]+/g),
);
const CUES = new Map<Cue, PhraseList>();

export function clausesOf(text: string): Clause[] {
  const clauses: Clause[] = [];
  let words: string[] = [];
  for (const token of [...tokensOf(text).slice(0, MAX_TOKENS), "."]) {
    if (/[a-z\d]/.test(token) || HAN.test(token)) {
      words.push(...standardWords(token));
      continue;
    }
    const parts = splitAt(words, findPhrases(CONJUNCTIONS, words));
    for (const part of parts) {
      const isQuestion = (token === "?" && part === parts.at(-1)) || findCue("question", part).length > 0;
      clauses.push({ words: splitAt(part, findPhrases(FILLERS, part)).flat(), isQuestion });
    }
    words = [];
  }
  return clauses.filter((clause) => clause.words.length > 0);
}

export function findCue(cue: Cue, words: readonly string[]): Span[] {
  const phrases = CUES.get(cue) ?? compilePhrases(({ cues }) => cues[cue]);
  CUES.set(cue, phrases);
  return findPhrases(phrases, words);
}

export function hasCue(cue: Cue, ...clauses: Clause[]): boolean {
  return clauses.some(({ words }) => findCue(cue, words).length > 0);
}

/** Whether any phrase has the word, or one that it may be a typo of. */
export function isKnownWord(word: string): boolean {
  return KNOWN_WORDS.has(corrected(word.toLowerCase(), KNOWN_WORDS));
}

export function isPlainWord(word: string): boolean {
  return PLAIN_WORDS.has(word);
}

/** The words outside `spans` that may have a topic. A Chinese character comes with the next one, as most words have two. */
export function topicsIn({ words }: Clause, spans: readonly Span[] = []): string[] {
  return words.flatMap((word, at) => {
    if (isPlainWord(word) || covers(spans, at)) return [];
    const next = words[at + 1] ?? "";
    return HAN.test(word) && HAN.test(next) ? word + next : word;
  });
}

function tokensOf(text: string): string[] {
  const spelled = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\bwe['’]re\b/g, "we are")
    .replace(/['’]ll\b/g, " will")
    .replace(/\b(re)-(?=[a-z])|(?<=[a-z])['’`´;](?=[a-z]{1,2}\b)/g, "$1")
    .replace(SPELLED_WITHOUT_LETTERS, (other) => ` ${SPELLINGS.get(other)} `)
    .replace(/:[a-z][\w+-]*:|https?:\S+/g, " ")
    .replace(/(?<=[a-z]{3})(?=(?:exception|error)\b)/g, " ")
    .replace(/(?<=ing(?: \w+){0,3}) did it\b/g, " worked")
    .replace(NO_AMOUNT, " ")
    .replace(END_OF_A_NAME, wholeName)
    .replace(CHINESE_SIZE, (digit) => String(CHINESE_DIGITS.indexOf(digit) + 1))
    .replace(/ [-–—]+ /g, ",");
  return UNITS.reduce((each, [unit, short]) => each.replace(unit, short), spelled).match(TOKEN) ?? [];
}

/** The name of the only setting that ends in this way, or else the text itself. */
function wholeName(end: string): string {
  const [name = end, another] = SETTING_NAMES.map((each) => each.toLowerCase()).filter((each) =>
    each.endsWith(`.${end}`),
  );
  return another ? end : name;
}

function standardWords(token: string): string[] {
  const word = corrected(token, KNOWN_WORDS);
  return (SPELLINGS.get(word) ?? word).split(" ");
}

/** The runs of words between the spans. */
function splitAt(words: readonly string[], spans: readonly Span[]): string[][] {
  const runs: string[][] = [[]];
  for (const [at, word] of words.entries()) {
    if (covers(spans, at)) runs.push([]);
    else runs.at(-1)?.push(word);
  }
  return runs.filter((run) => run.length > 0);
}
