import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, type Suggestion, settingsOf, suggestionParts, suggestionsOf } from "../../answer/suggestion.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { scopeOf } from "../../engine/spark/catalogue/catalogue.js";
import { failureOf } from "../cases/cases.js";
import type { Intent } from "../intents/phrasebook.js";
import type { Meaning } from "../intents/understand.js";
import { countVote } from "../learning/weekly-top.js";
import { rememberFix } from "../learning/worked-fixes.js";
import { findingOf, offersFor, recordOffers, repeats, type Turn } from "./conversation.js";
import { closeOffers, isPossible, nextStep } from "./next-step.js";
import { ANSWERS } from "./questions.js";
import { recompute, type TakenFacts, takeFacts } from "./take-facts.js";

export type Said = Pick<Meaning, "intents" | "facts">;

const MAX_QUESTIONS_ANSWERED = 2;
/** What each of these is answered with, where nothing else was said. */
const COURTESIES = [
  ["help", CONVERSATION.abilities],
  ["beQuiet", CONVERSATION.quiet],
  ["thanks", CONVERSATION.welcome],
  ["willTry", CONVERSATION.tellMe],
] as const;
/** With one of these the advice moves on, which answers these questions too. */
const ANSWERED_BY_ADVICE: readonly Intent[] = ["howToFix", "errorAbove"];

const ASKS_FOR_MORE = /\b(?:raise|increase|more|larger)\b/i;

/** The reply to a follow-up. It is only ever about the turn's own case. */
export async function respond(turn: Turn, said: Said): Promise<Part[]> {
  const { intents } = said;
  const { language } = turn;
  const finding = findingOf(turn);
  const courtesies = COURTESIES.flatMap(([intent, phrase]) => (intents.includes(intent) ? say(phrase, language) : []));
  const otherwise = (text: string): Part[] => [{ text: joinSentences(courtesies) || text }];
  if (!finding) {
    return otherwise(say(intents.includes("worked") ? CONVERSATION.glad : CONVERSATION.noDiagnosis, language));
  }

  const advice = await advise(turn, finding, said);
  const questions = intents.filter(
    (intent) => ANSWERS[intent] && !(advice.length > 0 && ANSWERED_BY_ADVICE.includes(intent)),
  );
  const answers: Part[] = [];
  for (const intent of questions.slice(0, MAX_QUESTIONS_ANSWERED)) {
    answers.push(...((await ANSWERS[intent]?.(turn, findingOf(turn) ?? finding)) ?? []));
  }
  const parts = [...new Map([...answers, ...advice].map((part) => [JSON.stringify(part), part])).values()];
  return parts.length > 0 ? parts : otherwise(say(CONVERSATION.notUnderstood, language));
}

/** What follows from an outcome or a new fact. Empty where the message has neither. */
async function advise(turn: Turn, finding: Finding, { intents, facts }: Said): Promise<Part[]> {
  const { bot, current, conversation, user, language } = turn;
  const has = (intent: Intent): boolean => intents.includes(intent);
  const taken = takeFacts(turn, finding, facts, has("cannotRaise"));
  if (has("cannotChangeCode")) conversation.cannotChangeCode = true;
  const askForError = has("newError") ? [{ text: say(CONVERSATION.askForNewError, language) }] : [];
  if (has("worked")) return [...(await noteSuccess(turn, finding, taken, facts.named)), ...askForError];
  if (has("newError")) return askForError;

  const isComputed = !taken.isNews || (await recompute(turn));
  const sentences = [
    ...(taken.isNews ? [say(CONVERSATION.noted, language), ...taken.sentences] : []),
    ...(intents.length === 0 || taken.isNews ? taken.doubts : []),
    ...(isComputed ? [] : [say(CONVERSATION.cannotRecompute, language)]),
  ];
  if (has("wrongCause")) {
    await countVote(bot, current, user, "wrong");
    sentences.push(say(CONVERSATION.countedAsWrong, language));
  }
  const noted = sentences.length > 0 ? [{ text: joinSentences(sentences) }] : [];
  const next = async (opening: "next" | "nextAfterFailure" | "nextWithoutCode"): Promise<Part[]> => [
    ...noted,
    ...(await nextStep(turn, finding, say(CONVERSATION[opening], language))),
  ];
  if (has("didNotWork")) {
    closeOffers(turn, finding, "failed");
    return next("nextAfterFailure");
  }
  if (has("somethingElse") || has("wrongCause")) return next("next");
  if (sentences.length === 0 && !has("cannotRaise") && !has("cannotChangeCode")) return [];
  const refusesMore = has("cannotRaise") && !taken.isNews;
  return adviceNow(turn, finding, sentences, refusesMore) ?? next(has("cannotChangeCode") ? "nextWithoutCode" : "next");
}

/** The best fix that the facts allow, after `sentences`. Undefined where they rule out all that was offered. */
function adviceNow(turn: Turn, finding: Finding, sentences: string[], refusesMore: boolean): Part[] | undefined {
  const { language } = turn;
  const failed = offersFor(turn, finding).filter(({ status }) => status === "failed");
  const best = suggestionsOf(findingOf(turn) ?? finding).find(
    (each) => isPossible(turn, each) && !repeats(each, failed),
  );
  const open = offersFor(turn, finding).filter(({ status }) => status === "open");
  const isSame = best !== undefined && open.some((offer) => isIdentical(offer, best));
  const isRefused = refusesMore && isSame && ASKS_FOR_MORE.test(best.step ?? "");
  if (!best || isRefused) {
    closeOffers(turn, finding, "impossible");
    return undefined;
  }
  for (const offer of open) if (isRuledOut(turn, offer)) offer.status = "impossible";
  recordOffers(turn, [best]);
  const verdict = say(isSame ? CONVERSATION.sameAdvice : CONVERSATION.newAdvice, language);
  return [{ text: joinSentences([...sentences, verdict]) }, ...suggestionParts(best, language)];
}

function isIdentical(a: Suggestion, b: Suggestion): boolean {
  return JSON.stringify([a.step, a.changes]) === JSON.stringify([b.step, b.changes]);
}

function isRuledOut(turn: Turn, offer: Suggestion): boolean {
  const { ceilings = {} } = turn.current.stated ?? {};
  return !isPossible(turn, offer) || offer.changes.some(({ key }) => ceilings[key] === null);
}

/** The fix is the latest offer, unless the person names the values or the setting that they changed. */
async function noteSuccess(turn: Turn, finding: Finding, { conf }: TakenFacts, named: string[]): Promise<Part[]> {
  const { bot, current, user, language } = turn;
  const changes = Object.entries(conf).map(
    ([key, to]) => ({ key, from: null, to, why: "", origin: "unknown", scope: scopeOf(key) }) as const,
  );
  const open = offersFor(turn, finding).filter(({ status }) => status === "open");
  const offered = open.find((offer) => settingsOf(offer).some((key) => named.includes(key))) ?? open[0];
  const fix = changes.length > 0 ? { ruleId: finding.id, changes } : offered;
  await countVote(bot, current, user, "helped");
  bot.metrics.feedback.inc({ vote: "helped" });
  if (!fix || !failureOf(current.outcome) || finding.role !== "cause")
    return [{ text: say(CONVERSATION.glad, language) }];
  await rememberFix(bot, current, finding, fix);
  return [{ text: say(CONVERSATION.remembered, language) }, ...suggestionParts(fix, language)];
}
