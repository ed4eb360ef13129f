import { asSubmitFlags } from "../engine/advice/format-changes.js";
import type { Change } from "../engine/advice/propose-changes.js";
import type { Snippet } from "../engine/advice/snippet.js";
import type { Finding } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import { findSetting, newestName } from "../engine/spark/catalogue/catalogue.js";
import { leadingSteps } from "./leading-advice.js";
import { CONVERSATION } from "./phrases/conversation.js";
import { joinSentences, say } from "./say.js";
import { translateText } from "./translate.js";

/** One thing to try, from a finding. It is stored, and so is in English. */
export interface Suggestion {
  ruleId: string;
  changes: Change[];
  step?: string;
  snippet?: Snippet;
}

/** A piece of a short reply. Prose may hold `backticks` around code. */
export type Part = { text: string; mention?: string; link?: { url: string; label: string } } | { code: string };

/** A step that only says why there is no change to a setting. */
const REMARK = /^(?:It will not help|For this change)/;

/** All that a finding suggests, best first. */
export function suggestionsOf({ id: ruleId, changes, steps, snippet, codeFirst }: Finding): Suggestion[] {
  const ofSteps = steps.filter((step) => !REMARK.test(step)).map((step): Suggestion => ({ ruleId, changes: [], step }));
  const ofChanges = changes.length > 0 ? [{ ruleId, changes }] : [];
  const [first = { ruleId, changes: [] }, ...rest] = ofSteps;
  // The code shows how to take the first step.
  const ofCode = snippet || first.step ? [{ ...first, snippet }] : [];
  return codeFirst ? [...ofCode, ...ofChanges, ...rest] : [...ofChanges, ...ofCode, ...rest];
}

/** Those that the first reply shows. */
export function shownInReply(finding: Finding): Suggestion[] {
  const steps = finding.steps.slice(0, leadingSteps(finding));
  return suggestionsOf(finding).filter(({ step }) => step === undefined || steps.includes(step));
}

/** The settings that it changes or names. */
export function settingsOf({ changes, step = "" }: Suggestion): string[] {
  const named = (step.match(/\bspark\.[\w.]*\w/g) ?? []).filter(findSetting);
  return [...new Set([...changes.map(({ key }) => key), ...named].map(newestName))];
}

export function suggestionParts(suggestion: Suggestion, language: Language): Part[] {
  const code = suggestionCode(suggestion);
  return [{ text: suggestionText(suggestion, language) }, ...(code ? [{ code }] : [])];
}

export function suggestionCode({ snippet, changes }: Suggestion): string | undefined {
  return snippet?.code ?? (asSubmitFlags(changes).join(" \\\n") || undefined);
}

export function suggestionText({ ruleId, changes, step }: Suggestion, language: Language): string {
  const translated = (english: string): string => translateText(english, language, ruleId);
  const ofChanges = changes.flatMap(({ key, from, to, why }) => [
    from ? say(CONVERSATION.change, language, { key, from, to }) : say(CONVERSATION.set, language, { key, to }),
    why && say(CONVERSATION.title, language, { title: translated(why).replace(/[.。]$/, "") }),
  ]);
  return joinSentences([...ofChanges, step && translated(step)]);
}
