import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { REQUESTS } from "../../answer/phrases/requests.js";
import { joinSentences, say } from "../../answer/say.js";
import { suggestionCode, suggestionText } from "../../answer/suggestion.js";
import { translateText } from "../../answer/translate.js";
import type { Language } from "../../engine/knowledge/language.js";
import { SECOND } from "../../engine/units/time.js";
import { digest } from "../../queue/digest.js";
import { RetryLater } from "../../queue/retry-later.js";
import { caseButtons, partsMessage } from "../../slack/blocks/conversation.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import { type Remark, type ReplyOptions, replyMessage } from "../../slack/blocks/reply.js";
import type { Bot } from "../cases/bot.js";
import { type Case, markAsLatest, mayImprove, readCase, saveCase, withCase } from "../cases/cases.js";
import type { Task } from "../cases/requests.js";
import { awaitNextRun } from "../learning/next-run.js";
import { noteForHome } from "../learning/recent-failures.js";
import { recordAnswer, seenBefore } from "../learning/seen-before.js";
import { countFailure } from "../learning/weekly-top.js";
import { fixThatWorked } from "../learning/worked-fixes.js";

export const FIRST_FOLLOW_UP_MS = 10 * SECOND;

/** Makes Slack show the case as it now stands: posted the first time, edited after that. Call it within `withCase`. */
export async function present(bot: Bot, current: Case, task: Task): Promise<void> {
  const { store, slack, metrics } = bot;
  const { id, outcome } = current;
  const inBackground = !["message", "command", "click"].includes(task.kind);
  await saveCase(store, current);
  const { channel, threadTs } = current;
  const isEdit = (await slack.outbox.sent(`reply:${id}`)) !== undefined;
  if (!isEdit) await markAsLatest(store, current);
  const reply = await replyFor(bot, current);
  const { isNew } = await slack.outbox.put(
    `reply:${id}`,
    { channel, threadTs, turns: isEdit && inBackground ? 1 : 0 },
    reply,
  );
  if (isNew) {
    const seconds = (bot.now() - task.receivedAt) / SECOND;
    const verdict = outcome.report ? outcome.report.verdict : outcome.reason;
    metrics.replySeconds.observe({ kind: task.kind }, seconds);
    metrics.verdicts.inc({ verdict });
    bot.logger.info({ case: id, channel, verdict, finding: outcome.report?.findings[0]?.id, seconds }, "Replied");
  }
  await Promise.all([
    recordAnswer(bot, current),
    countFailure(bot, current),
    awaitNextRun(bot, current),
    noteForHome(bot, current),
  ]);
  if (mayImprove(outcome) && task.kind !== "follow-up" && task.kind !== "click") {
    await bot.queues.add("follow-up", digest(task.id), { caseId: id, round: 1 }, FIRST_FOLLOW_UP_MS);
  }
}

export async function replyFor(bot: Bot, current: Case): Promise<SlackMessage> {
  const { id, outcome, isRefinement, isSameFailure, dismissedBy, language = "en" } = current;
  if (dismissedBy) {
    const dismissed = { text: say(CONVERSATION.dismissed, language), mention: dismissedBy };
    return partsMessage([dismissed], caseButtons(["details"], id, language));
  }
  if (!outcome.report) {
    const promise = mayImprove(outcome) && say(REQUESTS.keepTrying, language);
    return noticeMessage(joinSentences([translateText(outcome.problem, language), promise]));
  }
  const remarks: Remark[] = [
    ...(isRefinement ? [{ text: say(REQUESTS.readTogether, language) }] : []),
    ...(isSameFailure ? [{ text: say(CONVERSATION.sameFailure, language) }] : await seenBefore(bot, current, language)),
  ];
  const workedBefore = await describeFixThatWorked(bot, current, language);
  return replyMessage(outcome.report, { reportId: id, remarks, language, workedBefore });
}

async function describeFixThatWorked(
  bot: Bot,
  current: Case,
  language: Language,
): Promise<ReplyOptions["workedBefore"]> {
  const worked = await fixThatWorked(bot, current);
  if (!worked) return undefined;
  const opening = say(worked.isOfThisJob ? CONVERSATION.workedForThisJob : CONVERSATION.workedBefore, language);
  return {
    text: joinSentences([opening, suggestionText(worked.fix, language)]),
    code: suggestionCode(worked.fix),
    link: { url: worked.url, label: say(REQUESTS.earlierThread, language) },
  };
}

/** For a task that has failed for the last time: true where it had its answer ready, and that is now shown. */
export async function presentIfReady(bot: Bot, id: string, task: Task): Promise<boolean> {
  if (!(await readCase(bot.store, id))?.covers.includes(task.id)) return false;
  try {
    await withCase(bot.store, id, async (current) => current && present(bot, current, task));
    return true;
  } catch (error) {
    if (error instanceof RetryLater) throw error;
    return false;
  }
}

export function apology(reason: string, language: Language): SlackMessage {
  return noticeMessage(say(REQUESTS.apology, language, { reason: reason.replace(/\.$/, "") }));
}
