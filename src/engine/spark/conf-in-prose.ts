import { findSetting } from "./catalogue/catalogue.js";
import { isNumeric } from "./catalogue/setting.js";

type Pair = [key: string, value: string];

/** Text that recommends a setting, which the job therefore does not have. */
export const ADVICE =
  /\b(?:consider|please|try|you (?:can|may|could|should)|e\.g\.|for example|such as|by setting)(?!\w)/i;

/** Software's own sentences name settings to recommend or to explain them, so only a person's are read. */
const LOGGED = /\b(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\b|\w(?:Exception|Error|Warning): |^at /;

const EXCEPTION = /\w(?:Exception|Error): /;
const FIRST_PERSON = /\b(?:I|[Ww]e|[Mm]y|[Oo]ur)\b(?![/.])/;

const COMMAND = /\b(?:set(?:ting)?|use|add|increase|raise|lower|reduce|enable|disable|turn|change|pass|specify)\b/i;
const OWN_ACT = /\b(?:I|we)(?:'ve|'m|'re)?\b|\bjob\b|\b(?:is|are|was|were) set\b/i;
const NOT_A_FACT =
  /\b(?:if|unless|should|could|would|must|needs?|requires?|want|default|not|(?:can|do|shall) (?:I|we)|recommend\w*|suggest\w*)\b/i;

const SIZE = String.raw`\d+(?:\.\d+)? ?[mg](?:i?b)?\b`;
const VALUE = String.raw`${SIZE}|-?\d+(?:\.\d+)?(?:ms|s|min|h|k|kb)?\b|true\b|false\b`;
const QUOTE = "[\"'`*]*";
const IS = String.raw`${QUOTE} ?(?:[=:|]|(?:(?:is|was|are) )?(?:(?:already|now|currently) )?(?:set )?(?:from \S+ )?(?:to|at|as|of)?) ?${QUOTE}`;

const BY_KEY = new RegExp(String.raw`(?<![\w.])(spark\.[\w.]*\w)\b${IS}(${VALUE})`, "gi");

/** What people call a setting, and the form of its value. */
const SPOKEN_NAMES: readonly (readonly [key: string, name: string, value: string])[] = [
  ["spark.executor.memoryOverhead", "executor (?:memory ?)?overhead", SIZE],
  ["spark.driver.memoryOverhead", "driver (?:memory ?)?overhead", SIZE],
  ["spark.executor.memory", "(?:executor[ _-](?:memory|heap)|(?:memory |heap )?per executor)(?! ?overhead)", SIZE],
  ["spark.driver.memory", "driver[ _-](?:memory|heap)(?! ?overhead)", SIZE],
  ["spark.executor.cores", "(?:executor[ _-]cores|cores per executor)", String.raw`\d{1,2}\b(?! ?[.%]\d)`],
  ["spark.sql.shuffle.partitions", "shuffle partitions", String.raw`\d+\b(?!,\d)`],
];

const BY_NAME = SPOKEN_NAMES.flatMap(([key, name, value]) => [
  { key, pattern: new RegExp(String.raw`(?<![\w.,])(${value}) (?:of )?${name}`, "gi") },
  { key, pattern: new RegExp(String.raw`(?<![\w.])${name}${IS}(${value})`, "gi") },
]);

/** One test spares most lines all of the patterns above. */
const NAMES_A_SETTING = new RegExp(
  [String.raw`(?<![\w.])spark\.`, ...SPOKEN_NAMES.map(([, name]) => name)].join("|"),
  "i",
);

/** A line that `readConfInProse` can read holds one of these, or a setting's name. */
export const PROSE_ANCHORS: readonly string[] = [
  ...["xecutor", "river"].flatMap((jvm) =>
    [" memory", " Memory", "-memory", "_memory", "Memory", " heap", " overhead"].map((rest) => jvm + rest),
  ),
  ...[" cores", " Cores", "-cores", "_cores", "Cores"].map((rest) => `xecutor${rest}`),
  "per executor",
  "numExecutors",
  "huffle partitions",
];

/** Numbers and switches that a person states in a sentence or a table row, such as "executor memory is 16g". */
export function readConfInProse(line: string): Pair[] {
  if (!NAMES_A_SETTING.test(line) || LOGGED.test(line)) return [];
  return line.split(/(?<=[.;!?]) /).flatMap((sentence) => {
    const byKey = [...sentence.matchAll(BY_KEY)].flatMap(({ 1: key = "", 2: value = "", index }) =>
      isReadable(key, sentence.slice(0, index)) ? [{ key, value, index }] : [],
    );
    const byName = BY_NAME.flatMap(({ key, pattern }) =>
      [...sentence.matchAll(pattern)].map(({ 1: value = "", index }) => ({ key, value, index })),
    );
    return [...byName, ...byKey]
      .filter(({ index }) => statesAFact(sentence.slice(0, index)))
      .map(({ key, value }): Pair => [key, value.toLowerCase().replace(/ ?([mg])i?b?$/, "$1")]);
  });
}

/** Spark's messages often name a switch with the value that would help, so one counts only in a list or as a person's own. */
function isReadable(key: string, opening: string): boolean {
  const setting = findSetting(key);
  if (setting?.kind !== "boolean") return setting !== undefined && isNumeric(setting);
  return FIRST_PERSON.test(opening) || !/[a-z]/i.test(opening.replace(/spark\.\S+/g, ""));
}

/** Leaves out the part of an error's message that shows how to fix it, which may run over many lines. */
export function withoutSuggestedFixes(lines: readonly string[]): string[] {
  let isInMessage = false;
  let isSuggesting = false;
  return lines.filter((line) => {
    const startsMessage = EXCEPTION.test(line);
    if (startsMessage || line.startsWith("at ") || FIRST_PERSON.test(line)) {
      [isInMessage, isSuggesting] = [startsMessage, false];
    }
    const isKept = !isSuggesting;
    isSuggesting ||= isInMessage && ADVICE.test(line);
    return isKept;
  });
}

/** Judges the words before a setting. */
function statesAFact(opening: string): boolean {
  const words = opening.replace(/spark\.[\w.]+/g, "");
  return !ADVICE.test(words) && !NOT_A_FACT.test(words) && (!COMMAND.test(words) || OWN_ACT.test(words));
}
