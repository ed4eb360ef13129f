import { isKnownWord } from "./clauses.js";
import type { Meaning } from "./understand.js";

/** A job that words may name. */
export interface JobName {
  name: string;
  /** It has the form of a name, as `nightly-orders` has, and is not just a word that no phrase knows. */
  isClear: boolean;
}

/** The ids of platforms that the bot cannot ask. */
const FOREIGN_IDS = {
  emr: /\b[js]-[A-Z\d]{8,}\b/,
  kubernetes: /\bspark-(?:[\da-f]{16,32}|application-\d{13})\b|\b[a-z][a-z\d-]*-[\da-f]{16}-(?:driver|exec-\d+)\b/,
  other: /\b(?:(?:app|driver)-\d{14}-\d{4}|local-\d{13}|job_\d{10,13}_\d+|jr_[\da-f]{32,})\b/,
};

const QUOTED = /[`"“「]([^`"”」\n]{2,80})[`"”」]/;
const WORD = /[A-Za-z][\w.:-]*\w/g;
const FORM_OF_A_NAME = /\w[-_]\w|^[A-Z]\w*[a-z][A-Z]/;
const NEVER_A_JOB = /^(?:spark|yarn|java|org)\.|(?:Error|Exception)$|^https?:/;
const MAX_WORDS_IN_A_NAME = 3;

export function findForeignId(text: string): { id: string; platform: keyof typeof FOREIGN_IDS } | undefined {
  for (const platform of ["emr", "kubernetes", "other"] as const) {
    const [id] = FOREIGN_IDS[platform].exec(text) ?? [];
    if (id) return { id, platform };
  }
  return undefined;
}

/** The job in "why did nightly-orders fail?", or in a text that is nothing but a name. */
export function findJobName(text: string, meaning: Meaning): JobName | undefined {
  const words = (text.replace(/['’]\w+/g, "").match(WORD) ?? []).filter((word) => !NEVER_A_JOB.test(word));
  const isAlone = words.length <= MAX_WORDS_IN_A_NAME && words.join(" ") === text.replace(/[`"?？]/g, "").trim();
  if (!isAlone && !meaning.has("asksAboutRun")) return undefined;
  const unknown = words.filter((word) => !word.split("-").every(isKnownWord));
  const formed = unknown.find((word) => FORM_OF_A_NAME.test(word));
  if (isAlone && words.length > 1 && !meaning.has("asksAboutRun")) return { name: words.join(" "), isClear: false };
  const clear = formed ?? QUOTED.exec(text)?.[1];
  if (clear && !NEVER_A_JOB.test(clear)) return { name: clear, isClear: true };
  const plain = isAlone && unknown.length === 0 && meaning.intents.length === 0 ? words : unknown;
  return plain.length > 0 && plain.length <= MAX_WORDS_IN_A_NAME
    ? { name: plain.join(" "), isClear: false }
    : undefined;
}
