import type { Report } from "../cluster/investigation/report.js";
import type { Finding } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import { isMeasured } from "./is-measured.js";
import { CAVEATS, HEADLINES } from "./phrases/answer.js";
import { ROLES } from "./phrases/entry.js";
import { labelled, say } from "./say.js";
import { timeHeadline } from "./time.js";
import { translateText } from "./translate.js";
import { isWaiting, waitingHeadline } from "./waiting.js";

type Outcome = Exclude<keyof typeof HEADLINES, "likely" | "guess" | "symptom" | "unknown">;

/** Outcomes that say less than where the time went, and how that account then opens. */
const UNEVENTFUL: Partial<Record<Outcome, "succeeded" | "running" | "other">> = {
  succeeded: "succeeded",
  running: "running",
  noFailure: "other",
  endingUnknown: "other",
};

/** The opening of an answer that found no failure. It claims no more than the logs show. */
export function allClear(
  report: Report,
  first: Finding | undefined,
  language: Language,
): { headline: string; caveat?: string } {
  const { waiting, time, application, confidence } = report;
  const outcome = outcomeOf(report, first);
  const state = UNEVENTFUL[outcome];
  const title = first && translateText(first.title, language, first.id);
  if (title && isMeasured(first) && !waiting && (state || outcome === "noDriverLog")) return { headline: title };
  const headline =
    (waiting && waitingHeadline(waiting, language)) ??
    (state && time && timeHeadline(time, state, language)) ??
    say(HEADLINES[outcome], language);
  if (title) {
    return {
      headline,
      caveat: labelled(say(first.role === "harmless" ? ROLES.harmless : ROLES.warning, language), title, language),
    };
  }
  return { headline, caveat: application || confidence === "high" ? undefined : say(CAVEATS.sendMore, language) };
}

function outcomeOf(report: Report, first: Finding | undefined): Outcome {
  const { application, needsDriverLog, ending, confidence, coverage, nothingRead } = report;
  if (isWaiting(report)) return "waiting";
  if (needsDriverLog) return "noDriverLog";
  if (ending === "succeeded") return confidence === "low" ? "lastStepFailed" : "succeeded";
  if (coverage && nothingRead) return "noLogOfApplication";
  if (ending === "killed" || ending === "failed") return ending;
  if (application && application.finishedAt === undefined) return "running";
  if (nothingRead) return "noLog";
  if (confidence !== "low") return "noFailure";
  return first?.fate === "caught" ? "errorOnly" : "endingUnknown";
}
