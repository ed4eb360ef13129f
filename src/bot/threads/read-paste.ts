import { shownInReply } from "../../answer/suggestion.js";
import { findApplicationIds } from "../../cluster/yarn/application-id.js";
import type { Paste } from "../../slack/read-message.js";
import type { Bot } from "../cases/bot.js";
import { type Case, examine, failureOf, type Outcome, type Question } from "../cases/cases.js";
import { type Scanned, scanPaste } from "../cases/scan-paste.js";
import { noFailureSoFar } from "../cases/upload-budget.js";
import { addsTo, continues, stillStated } from "./continues-case.js";
import { type Decision, type PasteToRead, SILENCE } from "./decision.js";
import { hasSubstance, holdsLog, readWords } from "./read-words.js";
import { pointsToSpark, reportsFailure, saysOfApplication, showsAnything } from "./signs-of-failure.js";
import { idsLeftOut, unlessAboutSpeed } from "./typed-question.js";

const MAX_PASTES_KEPT = 10;
const NAME_OF_A_LOG = /\.log\b|stderr|stdout|(application|container)_\w*\d{10}/i;

/** Decides what a message is: chatter, a question in words, a failure, or more about the failure of its thread. */
export async function readPaste(bot: Bot, toRead: PasteToRead): Promise<Decision> {
  const { paste, earlier, admit } = toRead;
  // Chatter is free, but what costs a download is counted before it.
  const isCostly = paste.isAddressed || paste.files.length > 0 || paste.applicationId !== undefined;
  const refusal = isCostly ? await admit() : undefined;
  if (refusal) return { kind: "refused", why: refusal };
  const scanned = await scanPaste(bot, "paste", paste.text, paste.files);
  const read = earlier ? scanned : await readWords(bot, toRead, scanned);
  return "kind" in read ? read : diagnose(bot, toRead, read);
}

async function diagnose(bot: Bot, toRead: PasteToRead, scanned: Scanned): Promise<Decision> {
  const { id, paste, user, earlier, inThread, language, admit, mayRetry } = toRead;
  // Silence about a log that could not be read would pass for "nothing is wrong".
  const hasUnreadLog =
    (scanned.notes.length > 0 && (paste.isAddressed || paste.files.some(({ name }) => NAME_OF_A_LOG.test(name)))) ||
    (scanned.isPartial && scanned.scans.some(({ isSpark }) => isSpark));
  const needsAnswer = paste.isAddressed || earlier !== undefined || hasUnreadLog;
  if (!needsAnswer && !hasSubstance(scanned)) return SILENCE;

  // A screenshot adds nothing to the thread's answer, and gets only the reason.
  const isUnread = hasUnreadLog && !scanned.isPartial && !hasSubstance(scanned);
  const base = earlier ?? (inThread && !isUnread && continues(bot.engine, inThread, scanned) ? inThread : undefined);
  const question = questionOf(toRead, scanned, base);
  // Words around an id or a file are no log, and must not hide that it could not be read.
  if ((question.applicationId || isUnread) && !scanned.scans.some(showsAnything)) delete question.scans[id];
  const examined = unlessAboutSpeed(await examine(bot, question), holdsLog(scanned) ? "" : paste.text, language);
  const cutShort = scanned.isPartial && examined.report && noFailureSoFar(examined.report);
  const outcome: Outcome = cutShort ? { problem: cutShort, reason: "unreadable" } : examined;
  if (!outcome.report && outcome.reason === "unreachable" && mayRetry) throw new Error(outcome.problem);
  const isWanted =
    needsAnswer ||
    (base ? addsTo(bot.engine, base, scanned.scans, outcome) : isSparkFailure(bot, paste, scanned, outcome));
  if (!isWanted) return SILENCE;
  const refusal = await admit();
  if (refusal) return { kind: "refused", why: refusal };

  const applicationId = outcome.report?.application?.id ?? question.applicationId;
  const before = base && base.id !== id ? failureOf(base.outcome) : undefined;
  const isOtherRun = inThread !== undefined && !earlier && applicationId !== inThread.applicationId;
  return {
    kind: "case",
    case: {
      ...question,
      id,
      failureId: applicationId ?? base?.failureId ?? id,
      threadTs: earlier?.threadTs ?? paste.threadTs ?? paste.ts,
      outcome,
      isRefinement: base !== undefined && (base.id !== id || base.isRefinement),
      isSameFailure: isOtherRun && !!failureOf(outcome) && failureOf(outcome)?.id === failureOf(inThread.outcome)?.id,
      offeredBefore: [...(base?.offeredBefore ?? []), ...(before ? shownInReply(before) : [])],
      asker: paste.isBot && user === paste.author ? undefined : user,
      dismissedBy: earlier?.dismissedBy,
    },
  };
}

function questionOf({ id, paste, inThread, language }: PasteToRead, scanned: Scanned, base?: Case): Question {
  // A log names other applications in passing, but a person who types two ids means both.
  const words = holdsLog(scanned) ? "" : paste.text;
  return {
    channel: paste.channel,
    audience: paste.audience,
    language,
    scans: Object.fromEntries(Object.entries({ ...base?.scans, [id]: scanned.scans }).slice(-MAX_PASTES_KEPT)),
    notes: [...scanned.notes, ...idsLeftOut(words, language)],
    applicationId: scanned.applicationId ?? base?.applicationId,
    compareWith: findApplicationIds(words)[1] ?? base?.compareWith,
    cluster: base?.cluster,
    stated: stillStated(base ?? inThread, scanned),
    triedSettings: base?.triedSettings,
  };
}

function isSparkFailure({ engine }: Bot, paste: Paste, { scans, applicationId }: Scanned, outcome: Outcome): boolean {
  const { text, files } = paste;
  const said = files.length > 0 ? "failure" : applicationId && saysOfApplication(paste);
  if (said === "help" && (outcome.report || outcome.reason !== "not-spark")) return true;
  if (!outcome.report) return said === "failure" && outcome.reason === "unreachable";
  const { application, verdict } = outcome.report;
  if (application && said) return verdict !== "clean" || application.finalStatus === "FAILED";
  return files.length > 0
    ? verdict !== "clean" && pointsToSpark(text, scans)
    : reportsFailure(text, scans, engine, outcome.report);
}
