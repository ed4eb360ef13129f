import { detectLanguage } from "../../answer/detect-language.js";
import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { RUNS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import { textSource } from "../../engine/logs/log-source.js";
import { SECOND } from "../../engine/units/time.js";
import { RetryLater } from "../../queue/retry-later.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import { messagesBefore } from "../../slack/earlier-messages.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf, latestCaseOf, readCase } from "../cases/cases.js";
import { type Scanned, scanPaste } from "../cases/scan-paste.js";
import { readConversation, type Said } from "../conversation/conversation.js";
import { type FollowUp, isMeantForBot, takeTurn } from "../conversation/take-turn.js";
import { understandFollowUp } from "../intents/follow-up.js";
import { type Meaning, understand } from "../intents/understand.js";
import { answerRequest, answerWords } from "./answer-words.js";
import { continues } from "./continues-case.js";
import { type Decision, type PasteToRead, SILENCE } from "./decision.js";
import type { Answer, Words } from "./find-run.js";
import { PRINTED_BY_A_PROGRAM, showsAnything } from "./signs-of-failure.js";

/** Either the answer, or the log that is to be diagnosed: the message's own, or one that its words point to. */
type Reading = Decision | Scanned;

/** Or lines of `spark-defaults.conf`. */
const SUBMIT_COMMAND =
  /\b(?:spark\d?-(?:submit|shell|sql)|pyspark)\s[\s\S]{0,200}--\w|(?:^ *spark\.[\w.]+[ =].*\n){2}/m;

export function hasSubstance({ scans, applicationId }: Scanned): boolean {
  return applicationId !== undefined || scans.some(showsAnything);
}

export function holdsLog({ scans }: Scanned): boolean {
  return scans.some(({ observations, hasRecords }) => observations.length > 0 || hasRecords);
}

/** Answers a message that is words. Any other is given back as it was scanned. */
export async function readWords(bot: Bot, toRead: PasteToRead, scanned: Scanned): Promise<Reading> {
  const { paste, inThread } = toRead;
  if (paste.files.length > 0 || SUBMIT_COMMAND.test(paste.text)) return scanned;
  const isWords = !holdsLog(scanned) && !scanned.applicationId;
  if (!inThread && isWords && paste.threadTs) await waitForAnswerTo(bot, paste.channel, paste.threadTs);
  if (inThread) return inAnsweredThread(bot, toRead, inThread, await onNamedSide(bot, paste.text, scanned));
  const mayBeOutput = paste.text.includes("\n") && scanned.scans.some(({ unclearLine }) => unclearLine);
  return isWords && paste.isAddressed && !mayBeOutput ? withoutCase(bot, toRead) : scanned;
}

async function inAnsweredThread(bot: Bot, toRead: PasteToRead, current: Case, scanned: Scanned): Promise<Reading> {
  const { paste } = toRead;
  const isPrinted = holdsLog(scanned) && (PRINTED_BY_A_PROGRAM.test(paste.text) || paste.text.includes("\n"));
  const words = isPrinted ? wordsBeforeLog(paste.text) : paste.text;
  const byPhrases = understand(words);
  // "Could it be a broadcast timeout?" names an error, but reports none.
  const isSuspicion =
    holdsLog(scanned) && !isPrinted && byPhrases.intents.some((each) => each === "howSure" || each === "sameAsBefore");
  const meaning = isSuspicion
    ? { ...byPhrases, certainty: byPhrases.understood }
    : understandFollowUp(words, byPhrases);
  if (scanned.applicationId && (holdsLog(scanned) || !meaning.intents.includes("worked"))) return scanned;
  if (holdsLog(scanned) && bot.engine.conclude(scanned.scans).verdict !== "clean") {
    const isSame = current.outcome.report?.verdict === "diagnosed" && continues(bot.engine, current, scanned);
    if (isSame && isPrinted) return sameFailureAgain(bot, toRead, current, scanned, meaning);
    if (!isSuspicion && (!isSame || meaning.intents.length === 0)) return scanned;
  } else if (isPrinted) return scanned;

  if (!paste.isAddressed) {
    const isForBot = await isMeantForBot(bot, current, paste, meaning);
    return isForBot ? followUp(bot, toRead, current, meaning) : SILENCE;
  }
  // The classifier knows only follow-ups, so it would take a question about another job for one.
  const asRequest = { ...byPhrases, isGeneralQuestion: meaning.isGeneralQuestion };
  const request = await answerRequest(bot, wordsOf(toRead, asRequest), current);
  if (request) return asReading(request);
  const above = meaning.intents.includes("errorAbove") ? await logAbove(bot, toRead) : undefined;
  return above && !above.isAnswered ? above.scanned : followUp(bot, toRead, current, meaning);
}

/** An error that is quoted with "on the driver" is read as the driver's, unless it shows its side itself. */
async function onNamedSide({ engine }: Bot, text: string, scanned: Scanned): Promise<Scanned> {
  const [scan] = scanned.scans;
  if (!scan || !holdsLog(scanned)) return scanned;
  const { has } = understand(text.includes("\n") ? wordsBeforeLog(text) : text);
  if (has("onDriver") === has("onExecutor")) return scanned;
  const placed = await engine.scan({ ...textSource("paste", text), place: has("onDriver") ? "driver" : "executor" });
  // The first scan's facts are redacted already.
  return { ...scanned, scans: [{ ...placed, facts: scan.facts }] };
}

/** The log of a rerun gets the next thing to try, where any other log would get the diagnosis again. */
async function sameFailureAgain(
  bot: Bot,
  toRead: PasteToRead,
  current: Case,
  scanned: Scanned,
  { intents, facts }: Meaning,
): Promise<Reading> {
  const isRerun =
    intents.includes("didNotWork") || (await readConversation(bot.store, current)).asked.includes("newRun");
  const isSameRule = bot.engine.conclude(scanned.scans).findings[0]?.id === failureOf(current.outcome)?.id;
  if (!isRerun || (!isSameRule && !intents.includes("didNotWork"))) return scanned;
  const opening = [{ text: say(CONVERSATION.sameFailure, toRead.language) }];
  return followUp(bot, toRead, current, { intents: ["didNotWork"], facts }, { opening, scans: scanned.scans });
}

/** A mention or a direct message outside any thread that the bot has answered. */
async function withoutCase(bot: Bot, toRead: PasteToRead): Promise<Reading> {
  const { paste, user, language } = toRead;
  const meaning = understand(paste.text);
  const words = wordsOf(toRead, meaning);
  const request = await answerRequest(bot, words);
  if (request) return asReading(request);
  const asFollowUp = understandFollowUp(paste.text, meaning);
  const mayPointAbove = !meaning.isGeneralQuestion && asFollowUp.intents.includes("errorAbove");
  const pointsAbove = meaning.intents.includes("errorAbove");
  const above = paste.threadTs || pointsAbove || mayPointAbove ? await logAbove(bot, toRead) : undefined;
  if (above) return above.scanned;
  if (pointsAbove) return asReading({ message: noticeMessage(say(RUNS.nothingAbove, language)) });
  // People also go on below their question, above all in a direct message.
  const isFollowUp = !meaning.isGuess && !meaning.isGeneralQuestion && !meaning.intents.includes("help");
  const latest = isFollowUp ? await latestCaseOf(bot.store, paste.channel, user) : undefined;
  return latest ? followUp(bot, toRead, latest, asFollowUp) : asReading({ message: await answerWords(bot, words) });
}

async function followUp(
  bot: Bot,
  { id, paste, user, admit }: PasteToRead,
  current: Case,
  said: Said,
  more: Partial<FollowUp> = {},
): Promise<Decision> {
  const refusal = await admit();
  if (refusal) return { kind: "refused", why: refusal };
  const { intents } = said;
  const asked = intents.includes("inChinese") ? "zh" : intents.includes("inEnglish") ? "en" : undefined;
  const language = asked ?? detectLanguage(paste.text);
  return { kind: "words", message: await takeTurn(bot, current, { ...said, id, user, language, ...more }) };
}

/** The nearest earlier message that has a log, a file or an id. */
async function logAbove(
  bot: Bot,
  { paste }: PasteToRead,
): Promise<{ scanned: Scanned; isAnswered: boolean } | undefined> {
  for (const { text, files, ts } of await messagesBefore(bot.slack, paste)) {
    const scanned = await scanPaste(bot, "paste", text, files);
    if (!holdsLog(scanned) && !scanned.applicationId && !scanned.isPartial) continue;
    await waitForAnswerTo(bot, paste.channel, ts);
    return { scanned, isAnswered: (await readCase(bot.store, `${paste.channel}-${ts}`)) !== undefined };
  }
  return undefined;
}

/** Words may overtake the message that they are about. */
async function waitForAnswerTo({ queues, store }: Bot, channel: string, ts: string): Promise<void> {
  if (!(await queues.holds("message", `${channel}-${ts}`))) return;
  if (await store.get(`sent:reply:${channel}-${ts}`)) return;
  throw new RetryLater("An earlier message of the thread is not answered yet.", SECOND);
}

function wordsBeforeLog(text: string): string {
  const [line = ""] = text.split("\n");
  const logStart =
    /\S*(?:Exception|Error)\b|\d+[/-]\d\d[/-]\d\d|\b(?:ERROR|WARN|Traceback|Job aborted|Caused by|Lost task)/;
  return line.slice(0, logStart.exec(line)?.index);
}

function wordsOf({ paste: { text, channel, audience }, user, language }: PasteToRead, meaning: Meaning): Words {
  return { text, meaning, user, channel, audience, language };
}

function asReading(answer: Answer): Reading {
  return "message" in answer
    ? { kind: "words", message: answer.message }
    : { scans: [], notes: [], isPartial: false, applicationId: answer.applicationId };
}
