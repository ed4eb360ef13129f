import { type Suggestion, settingsOf, suggestionsOf, suggestionText } from "../../answer/suggestion.js";
import { translateText } from "../../answer/translate.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Engine } from "../../engine/engine.js";
import type { Case } from "../cases/cases.js";
import { type Clause, findCue, topicsIn } from "../intents/clauses.js";
import { readFacts } from "../intents/stated-facts.js";
import { findingOf, offersFor, type Said, type Turn } from "./conversation.js";

/** Words are compared by their first letters, so that "installed" finds "install". */
const STEM_LENGTH = 6;

/** The findings that each need a fix of their own. */
export function separateFailures({ current }: Turn): Finding[] {
  const findings = current.outcome.report?.findings ?? [];
  return findings.filter(({ role, causedBy }, index) => index === 0 || (role === "cause" && !causedBy));
}

/** Of several failures, the one that the words choose: by its place, by its own words, or by a setting of its fixes. */
export function failureMeant(turn: Turn, subject: readonly Clause[]): Finding | undefined {
  const failures = separateFailures(turn);
  if (failures.length < 2) return undefined;
  const other = failures.find((each) => each !== findingOf(turn));
  const places = [
    ["firstOne", failures[0]],
    ["secondOne", failures[1]],
    ["otherOne", other],
  ] as const;
  const [placed] = subject.flatMap(({ words }) => places.filter(([cue]) => findCue(cue, words).length > 0));
  if (placed) return placed[1];
  const topics = subject.flatMap((clause) => topicsIn(clause));
  const { named } = readFacts(subject).facts;
  return soleBest(failures, (finding) => {
    const { id, title } = finding;
    const text = [title, translateText(title, "zh", id), ...keywordsOf(turn.bot.engine, id)].join(" ");
    return countIn(text, topics) + Number(suggestionsOf(finding).some((each) => changesAny(each, named)));
  });
}

/** The suggestion that the words name, by a setting or by enough of its own words. */
export function fixMeant(turn: Turn, finding: Finding, { facts, topics = [] }: Said): Suggestion | undefined {
  const open = offersFor(turn, finding).filter(({ status }) => status === "open");
  const suggestions = suggestionsOf(finding);
  const byWords = soleBest(suggestions, (each) => {
    const count = countIn(`${suggestionText(each, "en")} ${suggestionText(each, "zh")}`, topics);
    return count >= Math.min(2, topics.length / 2) ? count : 0;
  });
  // A step may name a setting in passing, so the first one that it names counts.
  const bySetting = [...open, ...suggestions].find((each) =>
    each.changes.length > 0 ? changesAny(each, facts.named) : facts.named.includes(settingsOf(each)[0] ?? ""),
  );
  return bySetting ?? byWords;
}

/** Whether most of these words are in what the case's findings say. */
export function speaksOf(engine: Engine, { outcome }: Case, topics: readonly string[]): boolean {
  const texts = (outcome.report?.findings ?? []).flatMap(({ id, title, explanation }) => [
    ...[title, explanation].flatMap((text) => [text, translateText(text, "zh", id)]),
    ...keywordsOf(engine, id),
  ]);
  return countIn(texts.join(" "), topics) >= topics.length / 2;
}

function keywordsOf({ rules }: Engine, ruleId: string): readonly string[] {
  return rules.find(({ id }) => id === ruleId)?.keywords ?? [];
}

function changesAny(suggestion: Suggestion, keys: readonly string[]): boolean {
  return settingsOf(suggestion).some((key) => keys.includes(key));
}

function countIn(text: string, topics: readonly string[]): number {
  const stems = topics.map((word) => word.replace(/(?<=\w{3})(?:ing|ed|s)$/, "").slice(0, STEM_LENGTH));
  const telling = [...new Set(stems)].filter((stem) => /^(?:[a-z]{3,}|\p{Script=Han}{2})$/u.test(stem));
  return telling.filter((stem) => new RegExp(`(?<![a-z])${stem}`, "i").test(text)).length;
}

/** Undefined where none scores, or two score alike. */
function soleBest<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  const [best, next] = items.map((item) => ({ item, score: scoreOf(item) })).sort((a, b) => b.score - a.score);
  return best && best.score > (next?.score ?? 0) ? best.item : undefined;
}
