import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, type Suggestion, settingsOf, suggestionParts, suggestionsOf } from "../../answer/suggestion.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { countVote } from "../learning/weekly-top.js";
import {
  findingOf,
  type MissingFact,
  type Offer,
  offersFor,
  recordOffers,
  repeats,
  type Turn,
} from "./conversation.js";
import { handOver, teamOf } from "./hand-over.js";
import { recompute } from "./take-facts.js";

const QUESTIONS = {
  log: CONVERSATION.askForLog,
  id: CONVERSATION.askForId,
  command: CONVERSATION.askForCommand,
  newRun: CONVERSATION.askForNewRun,
  version: CONVERSATION.askForVersion,
};

const OUTSIDE_THE_CODE = / --\w|\b(?:install|administrator|ask|upgrade|kinit)\b/i;

export function closeOffers(turn: Turn, finding: Finding, status: Offer["status"]): void {
  for (const offer of offersFor(turn, finding)) if (offer.status === "open") offer.status = status;
}

/** The best suggestion that the thread has not seen, after `opening`. Where none is left, a summary for the platform team. */
export async function nextStep(turn: Turn, before: Finding, opening: string): Promise<Part[]> {
  const { current, language } = turn;
  // The engine then proposes what it would otherwise keep in reserve.
  const tried = [...new Set([...(current.triedSettings ?? []), ...offersFor(turn, before).flatMap(settingsOf)])];
  if (tried.length > (current.triedSettings?.length ?? 0)) {
    current.triedSettings = tried;
    await recompute(turn);
  }
  const finding = findingOf(turn) ?? before;
  const next = suggestionsOf(finding).find(
    (each) => isPossible(turn, each) && !repeats(each, offersFor(turn, finding)),
  );
  if (!next) return runOut(turn, finding);
  recordOffers(turn, [next]);
  return [{ text: opening }, ...suggestionParts(next, language), ...askForMissingFact(turn, finding, next)];
}

export function isPossible({ current, conversation }: Turn, suggestion: Suggestion): boolean {
  const settings = settingsOf(suggestion);
  const needsCode = suggestion.snippet || (settings.length === 0 && !OUTSIDE_THE_CODE.test(suggestion.step ?? ""));
  if (conversation.cannotChangeCode && needsCode) return false;
  // The engine keeps its changes within the ceilings, but a rule's own steps do not know them.
  const isCapped = (key: string): boolean => current.stated?.ceilings?.[key] !== undefined;
  return suggestion.changes.length > 0 || settings.length === 0 || !settings.every(isCapped);
}

async function runOut(turn: Turn, finding: Finding): Promise<Part[]> {
  const { bot, current, conversation, user, language } = turn;
  const nothingLeft = say(
    conversation.cannotChangeCode ? CONVERSATION.nothingLeftButCode : CONVERSATION.nothingLeft,
    language,
  );
  if (conversation.handedOver.includes(finding.id)) {
    return [{ text: joinSentences([nothingLeft, say(CONVERSATION.alreadyHandedOver, language, teamOf(turn))]) }];
  }
  // A rule whose every fix failed needs another look.
  if (offersFor(turn, finding).every(({ status }) => status === "failed")) await countVote(bot, current, user, "wrong");
  return [{ text: nothingLeft }, ...handOver(turn, finding), ...askForMissingFact(turn, finding)];
}

/** The one fact that would improve the answer most. None is asked for twice, and none where the step itself asks. */
function askForMissingFact(turn: Turn, finding: Finding, next?: Suggestion): Part[] {
  const { bot, current, conversation, language } = turn;
  if (next?.step?.includes("send the spark-submit command")) return [];
  const { report } = current.outcome;
  const isUnsure = report?.verdict !== "diagnosed" || report.confidence !== "high";
  const seesSettings = Object.values(current.scans)
    .flat()
    .some(({ facts }) => Object.keys(facts.conf).length > 0);
  const needsValues = next !== undefined && settingsOf(next).length > 0 && next.changes.length === 0;
  const isMissing: [MissingFact, boolean | undefined][] = [
    ["log", report?.needsDriverLog || (isUnsure && !report?.application && bot.clusters.length === 0)],
    ["id", isUnsure && !report?.application && bot.clusters.length > 0],
    ["command", needsValues && !seesSettings],
    ["newRun", offersFor(turn, finding).some(({ status }) => status === "failed")],
    ["version", !report?.sparkVersion && !current.stated?.sparkVersion],
  ];
  const [fact] = isMissing.find(([each, isWanted]) => isWanted && !conversation.asked.includes(each)) ?? [];
  if (!fact) return [];
  conversation.asked.push(fact);
  return [{ text: say(QUESTIONS[fact], language) }];
}
