import { RUNS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import { findApplicationIds } from "../../cluster/yarn/application-id.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Outcome } from "../cases/cases.js";
import { understand } from "../intents/understand.js";

/** The note for words with more ids than can be compared. */
export function idsLeftOut(words: string, language: Language): string[] {
  const ids = findApplicationIds(words).slice(2).join(", ");
  return ids ? [say(RUNS.idsLeftOut, language, { ids })] : [];
}

/** That a run did not fail is no answer to why it is slow. */
export function unlessAboutSpeed(outcome: Outcome, words: string, language: Language): Outcome {
  const { report } = outcome;
  const isUnmeasured = report?.verdict === "clean" && report.application && !report.time && !report.waiting;
  const saysNothing = isUnmeasured && report.findings.every(({ role }) => role === "harmless");
  return saysNothing && understand(words).has("slowness")
    ? { problem: say(RUNS.cannotJudgeSpeed, language), reason: "unreadable" }
    : outcome;
}
