import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, type Suggestion, suggestionParts, suggestionsOf } from "../../answer/suggestion.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { scopeOf } from "../../engine/spark/catalogue/catalogue.js";
import { failureOf } from "../cases/cases.js";
import type { Intent } from "../intents/phrasebook.js";
import { hasFacts } from "../intents/stated-facts.js";
import { countVote } from "../learning/weekly-top.js";
import { forgetFix, rememberFix } from "../learning/worked-fixes.js";
import { findingOf, offersFor, recordOffers, repeats, type Said, type Turn } from "./conversation.js";
import { closeOffers, isPossible, nextStep } from "./next-step.js";
import { ANSWERS, warnings } from "./questions.js";
import { recompute, type TakenFacts, takeFacts } from "./take-facts.js";
import { failureMeant, fixMeant } from "./what-is-meant.js";

const MAX_QUESTIONS_ANSWERED = 3;
/** What each of these is answered with, where nothing else was said. */
const COURTESIES = [
  ["cannotDo", CONVERSATION.cannotDo],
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
  const { language } = turn;
  const intents = turnToFailure(turn, said);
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
    const hasAdvice = advice.length > 0;
    answers.push(...((await ANSWERS[intent]?.(turn, findingOf(turn) ?? finding, { ...said, hasAdvice })) ?? []));
  }
  const all = intents.includes("worked") ? [...advice, ...answers] : [...answers, ...advice];
  const parts = [...new Map(all.map((part) => [JSON.stringify(part), part])).values()];
  if (parts.length === 0) return otherwise(say(CONVERSATION.notUnderstood, language));
  const isPartial = said.hasUnreadQuestion && answers.length === 0;
  return isPartial ? [...parts, { text: say(CONVERSATION.questionNotUnderstood, language) }] : parts;
}

/** Makes the failure that the words choose the thread's own, and gives what is left to answer about it. */
function turnToFailure(turn: Turn, { intents, facts, subject = [] }: Said): Intent[] {
  const meant = failureMeant(turn, subject);
  if (!meant || intents.includes("relation")) return intents;
  turn.conversation.focus = meant.id;
  if (intents.length === 0 && !hasFacts(facts)) return ["errorAbove"];
  const asksForNext = intents.includes("worked") && intents.indexOf("worked") < intents.indexOf("otherError");
  return asksForNext ? intents : intents.map((intent) => (intent === "otherError" ? "errorAbove" : intent));
}

/** What follows from an outcome or a new fact. Empty where the message has neither. */
async function advise(turn: Turn, finding: Finding, said: Said): Promise<Part[]> {
  const { intents, facts } = said;
  const { bot, current, conversation, user, language } = turn;
  const has = (intent: Intent): boolean => intents.includes(intent);
  const taken = takeFacts(turn, finding, facts, has("cannotRaise"));
  if (has("cannotChangeCode")) conversation.cannotChangeCode = true;
  const askForError = has("newError") ? [{ text: say(CONVERSATION.askForNewError, language) }] : [];
  if (has("worked")) return [...(await noteSuccess(turn, finding, taken, said)), ...askForError];
  if (has("newError")) return askForError;

  const isComputed = !taken.isNews || (await recompute(turn));
  const sentences = [
    ...(taken.isNews ? [say(CONVERSATION.noted, language), ...taken.sentences] : []),
    ...(intents.length === 0 || has("didNotWork") || taken.isNews ? taken.doubts : []),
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
    await forgetFix(bot, current, finding);
    const untried = noteFailure(turn, finding, said).flatMap((offer) => suggestionParts(offer, language));
    return untried.length > 0
      ? [...noted, { text: say(CONVERSATION.stillToTry, language) }, ...untried]
      : next("nextAfterFailure");
  }
  if (has("somethingElse") || has("wrongCause")) return next("next");
  if (!taken.isNews && !has("cannotRaise") && !has("cannotChangeCode")) return noted;
  const refusesMore = has("cannotRaise") && facts.values.length === 0;
  return adviceNow(turn, finding, sentences, refusesMore) ?? next(has("cannotChangeCode") ? "nextWithoutCode" : "next");
}

/** The best fix that the facts allow, after `sentences`. Undefined where they rule out all that was offered. */
function adviceNow(turn: Turn, finding: Finding, sentences: string[], refusesMore: boolean): Part[] | undefined {
  const { language } = turn;
  const failed = offersFor(turn, finding).filter(({ status }) => status === "failed");
  const latest = findingOf(turn) ?? finding;
  const best = suggestionsOf(latest).find((each) => isPossible(turn, each) && !repeats(each, failed));
  const open = offersFor(turn, finding).filter(({ status }) => status === "open");
  const isSame = best !== undefined && open.some((offer) => isIdentical(offer, best));
  const isRefused = refusesMore && isSame && (best.changes.length > 0 || ASKS_FOR_MORE.test(best.step ?? ""));
  if (!best || isRefused) {
    closeOffers(turn, finding, "impossible");
    return undefined;
  }
  for (const offer of open) if (isRuledOut(turn, offer)) offer.status = "impossible";
  recordOffers(turn, [best]);
  const verdict = say(isSame ? CONVERSATION.sameAdvice : CONVERSATION.newAdvice, language);
  const needs = best.changes.length > 0 ? warnings(turn, latest) : [];
  return [{ text: joinSentences([...sentences, verdict]) }, ...suggestionParts(best, language), ...needs];
}

function isIdentical(a: Suggestion, b: Suggestion): boolean {
  return JSON.stringify([a.step, a.changes]) === JSON.stringify([b.step, b.changes]);
}

function isRuledOut(turn: Turn, offer: Suggestion): boolean {
  const { ceilings = {} } = turn.current.stated ?? {};
  return !isPossible(turn, offer) || offer.changes.some(({ key }) => ceilings[key] === null);
}

/** Closes the offers that failed. Gives those that stand, where the person only has another step in place already. */
function noteFailure(turn: Turn, finding: Finding, said: Said): Suggestion[] {
  const offers = offersFor(turn, finding);
  const tried = fixMeant(turn, finding, said);
  const isOwnStep = tried !== undefined && !repeats(tried, offers);
  if (isOwnStep) turn.conversation.offers.push({ ...tried, status: "failed" });
  if (!isOwnStep || !said.has?.("already")) closeOffers(turn, finding, "failed");
  return offers.filter(({ status }) => status === "open");
}

/** The fix is the one that the person names. Only where they name nothing at all is it the latest offer. */
async function noteSuccess(turn: Turn, finding: Finding, { conf }: TakenFacts, said: Said): Promise<Part[]> {
  const { bot, current, user, language } = turn;
  const changes = Object.entries(conf).map(
    ([key, to]) => ({ key, from: null, to, why: "", origin: "unknown", scope: scopeOf(key) }) as const,
  );
  const namesNothing = !said.topics?.length && said.facts.named.length === 0;
  const offered = namesNothing
    ? offersFor(turn, finding).find(({ status }) => status === "open")
    : fixMeant(turn, finding, said);
  const fix = changes.length > 0 ? { ruleId: finding.id, changes } : offered;
  await countVote(bot, current, user, "helped");
  bot.metrics.feedback.inc({ vote: "helped" });
  if (!fix || !failureOf(current.outcome) || finding.role !== "cause")
    return [{ text: say(CONVERSATION.glad, language) }];
  await rememberFix(bot, current, finding, fix);
  return [{ text: say(CONVERSATION.remembered, language) }, ...suggestionParts(fix, language)];
}
