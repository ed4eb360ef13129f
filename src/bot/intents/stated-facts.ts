import { closestName } from "../../config/did-you-mean.js";
import { findSetting, newestName, SETTING_NAMES } from "../../engine/spark/catalogue/catalogue.js";
import { isValueOf } from "../../engine/spark/catalogue/setting.js";
import { type Clause, findCue, hasCue, isPlainWord } from "./clauses.js";
import { compilePhrases, covers, findPhrases, longestFirst, PHRASEBOOKS, type Span } from "./phrases.js";

/** A value that someone says the job has, or may have at most. */
export interface StatedValue {
  /** The settings that it may belong to. Empty where none is named. */
  keys: string[];
  value: string;
  is: "current" | "ceiling" | "container-ceiling";
}

export interface StatedFacts {
  values: StatedValue[];
  /** The settings that are named, with or without a value. */
  named: string[];
  /** What is written like a setting's name, but is none that the bot knows. */
  unknownName?: string;
  /** A value that is only asked about or thought of. */
  supposed?: string;
  /** A size that may or may not be a setting's. */
  unclear?: string;
  sparkVersion?: string;
  javaVersion?: string;
  /** A version of something else, such as `emr 6.9`. */
  otherVersion?: string;
}

interface Name extends Span {
  keys: string[];
}

const SPOKEN_NAMES = [...new Set(PHRASEBOOKS.flatMap(({ settings }) => Object.keys(settings)))].map((keys) => ({
  keys: keys.split(" "),
  phrases: compilePhrases(({ settings }) => settings[keys]),
}));
/** A last part such as `retryWait` is no ordinary word, and names its setting alone. */
const LAST_PARTS = SETTING_NAMES.map((name) => /\.([a-z]+[A-Z]\w*)$/.exec(name)?.[1]?.toLowerCase());
const QUANTITY = /^(?:-1|\d+(?:\.\d+)?(?:[gmks]|ms|min)?)$/;
const SIZE = /[gm]$/;
const SPARK_VERSION = /^[1-4](?:\.(?:\d|x)(?:\.\w+)*)?$/;
/** In words. A name that is further from a number is about something else. */
const NAME_DISTANCE = 8;

/** Also gives the places of the words that it used, for each clause. */
export function readFacts(clauses: readonly Clause[]): { facts: StatedFacts; used: Span[][] } {
  const facts: StatedFacts = { values: [], named: [] };
  const used = clauses.map((clause) => {
    const names = namesIn(clause);
    const spans: Span[] = [...names];
    const isSupposed = hasCue("supposition", clause) || (clause.isQuestion && !hasCue("already", clause));
    for (const [at, word] of clause.words.entries()) {
      if (!/^-?\d/.test(word)) continue;
      if (readVersion(clause, at, names, facts) || (!isSupposed && readValue(clause, at, names, facts))) {
        spans.push({ start: at, end: at + 1 });
      } else if (isSupposed && QUANTITY.test(word) && !isOtherQuantity(clause, at)) facts.supposed = word;
    }
    if (!isSupposed && !clause.isQuestion) facts.values.push(...names.flatMap((name) => switchIn(clause, name)));
    facts.unknownName ??= clause.words.find((word, at) => /^(?:spark|yarn)\./.test(word) && !covers(names, at));
    facts.named.push(...names.flatMap(({ keys }) => keys));
    return spans;
  });
  return { facts, used };
}

export function hasFacts({ values, sparkVersion, javaVersion, otherVersion }: StatedFacts): boolean {
  return values.length > 0 || (sparkVersion ?? javaVersion ?? otherVersion) !== undefined;
}

/** The value in a message that is known to give one, though no phrase says so: its only size, or else its only number. */
export function soleValue(clauses: readonly Clause[], facts: StatedFacts, isCeiling: boolean): StatedValue | undefined {
  const numbers = clauses.flatMap(({ words }) => words).filter((word) => QUANTITY.test(word));
  const sizes = numbers.filter((number) => SIZE.test(number));
  const [value, another] = new Set(sizes.length > 0 ? sizes : numbers);
  if (value === undefined || another !== undefined) return undefined;
  const isContainer = SIZE.test(value) && hasCue("container", ...clauses);
  // Otherwise the size is the machine's own.
  if (isContainer && !isCeiling && facts.named.length === 0) return undefined;
  const is = isCeiling ? (isContainer ? "container-ceiling" : "ceiling") : "current";
  return { keys: facts.named.filter((key) => suits(key, value)), value, is };
}

/** Likewise, the only number that may be a version of Spark. */
export function soleVersion(clauses: readonly Clause[]): string | undefined {
  const numbers = clauses
    .flatMap(({ words }) => words)
    .filter((word) => word.includes(".") && SPARK_VERSION.test(word));
  return numbers.length === 1 ? numbers[0]?.replace(/\.x.*/, "") : undefined;
}

function namesIn({ words }: Clause): Name[] {
  const written = words.flatMap((word, at) => {
    const key = word.includes(".") ? closestName(word, SETTING_NAMES) : undefined;
    const keys = key ? [key] : SETTING_NAMES.filter((_, index) => LAST_PARTS[index] === word);
    return keys.length > 0 ? [{ keys: keys.map(newestName), start: at, end: at + 1 }] : [];
  });
  const spoken = SPOKEN_NAMES.flatMap(({ keys, phrases }) =>
    findPhrases(phrases, words).map((span) => ({ ...span, keys })),
  );
  // One word may stand for settings of different kinds, as in "16g executors" and "20 executors".
  return longestFirst([...spoken, ...written]).map((name) => {
    const alike = spoken.filter(({ start, end }) => start === name.start && end === name.end);
    return { ...name, keys: [...new Set([name, ...alike].flatMap(({ keys }) => keys))] };
  });
}

function readVersion(clause: Clause, at: number, names: Name[], facts: StatedFacts): boolean {
  const number = clause.words[at] ?? "";
  if (!/^[\d.x]+$/.test(number)) return false;
  const before = clause.words.slice(Math.max(0, at - 4), at).filter((word) => /^[a-z]+$/.test(word));
  const product = before.findLast((word) => word !== "version") ?? "";
  const isSparks = number.includes(".") ? names.length === 0 && hasCue("version", clause) : false;
  if (/^(java|jdk)$/.test(product)) facts.javaVersion = number;
  else if (findCue("otherProduct", [product]).length > 0) facts.otherVersion = `${product} ${number}`;
  else if (SPARK_VERSION.test(number) && (isSparks || /^(py)?spark$/.test(product))) {
    // In "we are on 2.4, not 3.5" the first one counts.
    if (!isDenied(clause, at)) facts.sparkVersion = number.replace(/\.x.*/, "");
  } else return false;
  return true;
}

function readValue(clause: Clause, at: number, names: Name[], facts: StatedFacts): boolean {
  const word = clause.words[at] ?? "";
  if (!QUANTITY.test(word)) return false;
  const fitting = (keys: string[]): string[] => {
    const suited = keys.filter((key) => suits(key, word));
    const counts = suited.filter((key) => findSetting(key)?.kind === "integer");
    return counts.length > 0 ? counts : suited;
  };
  const [name] = names
    .filter((each) => distance(each, at) <= NAME_DISTANCE && fitting(each.keys).length > 0)
    .sort((a, b) => distance(a, at) - distance(b, at));
  const isCeiling = ceilingsIn(clause, names).includes(at);
  if (isOtherQuantity(clause, at, name, isCeiling) || (!isCeiling && isDenied(clause, at))) return false;
  if (!isCeiling && !isCalledValue(clause, at, name)) {
    if (SIZE.test(word)) facts.unclear = word;
    return false;
  }
  const isContainer = isCeiling && SIZE.test(word) && hasCue("container", clause);
  const is = isContainer ? "container-ceiling" : isCeiling ? "ceiling" : "current";
  // A name in an earlier clause still counts: "about the driver, it has 8g".
  facts.values.push({ keys: fitting(name?.keys ?? facts.named), value: word, is });
  return true;
}

function distance({ start, end }: Span, at: number): number {
  return start > at ? start - at : at - end + 1;
}

/** Whether it counts data, time or tries. A phrase such as "can not give 32g" does not keep a limit from being read. */
function isOtherQuantity({ words }: Clause, at: number, name?: Name, isCeiling = false): boolean {
  return findCue("otherQuantity", words).some((span) => {
    const hasOwnNumber = words.slice(span.start, span.end).some((each) => QUANTITY.test(each));
    return hasOwnNumber ? !isCeiling && covers([span], at) : !name || distance(span, at) < distance(name, at);
  });
}

/** A phrase says so, or only plain words part it from its name, or it is a size in a clause about nothing else. */
function isCalledValue({ words }: Clause, at: number, name?: Name): boolean {
  if (covers(findCue("ownValue", words), at)) return true;
  const around = name ? words.slice(Math.min(name.end, at), Math.max(name.start, at)) : words;
  const isPlain = around.every((word) => isPlainWord(word) || QUANTITY.test(word));
  return isPlain && (name !== undefined || SIZE.test(words[at] ?? ""));
}

/** The place of the number that each word of a limit belongs to: the next one, or else the one before it. */
function ceilingsIn({ words }: Clause, names: Name[]): number[] {
  const numbers = words.flatMap((word, at) => (QUANTITY.test(word) ? [at] : []));
  return findCue("ceiling", words)
    .filter((cue) => !names.some(({ start, end }) => cue.start >= start && cue.end <= end))
    .flatMap(({ start }) => numbers.find((at) => at >= start) ?? numbers.at(-1) ?? []);
}

/** Whether a value, as people write it, is of the setting's kind. */
export function suits(key: string, value: string): boolean {
  const setting = findSetting(key);
  if (!setting || setting.kind === "text" || setting.kind === "list" || setting.kind === "jvm-options") return false;
  return isValueOf(setting, setting.kind === "integer" ? value.replace(/k$/, "000") : value);
}

function isDenied({ words }: Clause, at: number): boolean {
  return findCue("negation", words).some(({ end }) => end <= at && at - end <= 2);
}

/** A switch with its state, or a name such as "client mode" that holds the value itself. */
function switchIn(clause: Clause, { keys: [named = ""], start }: Name): StatedValue[] {
  const [key = "", implied] = named.split("=");
  if (implied) return isDenied(clause, start) ? [] : [{ keys: [key], value: implied, is: "current" }];
  const isOff = hasCue("off", clause);
  if (findSetting(key)?.kind !== "boolean" || !(isOff || hasCue("on", clause))) return [];
  return [{ keys: [key], value: String(!isOff && !hasCue("negation", clause)), is: "current" }];
}
