import { BUTTONS } from "../answer/phrases/buttons.js";
import { CONVERSATION } from "../answer/phrases/conversation.js";
import { REQUESTS } from "../answer/phrases/requests.js";
import { say } from "../answer/say.js";
import { translateText } from "../answer/translate.js";
import { SlackRefusal } from "../slack/api.js";
import { ALERT_ACTIONS } from "../slack/blocks/alerts.js";
import type { SlackMessage } from "../slack/blocks/elements.js";
import { noticeMessage } from "../slack/blocks/messages.js";
import { ACTIONS, fullReportMessages } from "../slack/blocks/reply.js";
import { setMuted } from "./alerts/mute.js";
import type { Bot } from "./cases/bot.js";
import { type Case, readCase, withCase } from "./cases/cases.js";
import type { Handler, Task } from "./cases/requests.js";
import { readConversation, revised } from "./conversation/conversation.js";
import { takeTurn } from "./conversation/take-turn.js";
import { countVote } from "./learning/weekly-top.js";
import { languageFor } from "./threads/language.js";
import { apology, present } from "./threads/present.js";
import { overLimit } from "./threads/rate-limit.js";

type ClickTask = Task<"click">;

/** The buttons under a reply and an alert. */
export function clickHandler(bot: Bot): Handler<"click"> {
  const { responder } = bot.slack;
  return {
    async handle(task) {
      for (const [page, message] of (await act(bot, task)).entries()) {
        await responder.tell(`${task.id}-${page}`, task.request.asker, message);
      }
    },
    async giveUp({ id, request: { asker } }, reason) {
      await responder.tell(id, asker, apology(reason, await languageFor(bot, asker.channel)));
    },
  };
}

/** Resolves to what only the one who clicked is shown. */
async function act(bot: Bot, task: ClickTask): Promise<SlackMessage[]> {
  const { asker, action, caseId } = task.request;
  const stored = await readCase(bot.store, caseId);
  // A reply that was forwarded to another channel does not carry the right to its full report along.
  const current = stored?.channel === asker.channel ? stored : undefined;
  const ofThread = current && (await readConversation(bot.store, current)).language;
  const language = ofThread ?? (await languageFor(bot, asker.channel, "", current));
  const refusal = await overLimit(bot, asker.user, task, language);
  if (refusal) return [noticeMessage(refusal)];
  if (!current) return [noticeMessage(say(REQUESTS.forgotten, language))];
  const { report, problem } = (await revised(bot.store, current)).outcome;
  if (action === ALERT_ACTIONS.mute || action === ALERT_ACTIONS.unmute) {
    await setMuted(bot, current, task, action === ALERT_ACTIONS.mute);
    return [];
  }
  if (action === ACTIONS.dismiss) {
    await withCase(bot.store, caseId, (latest = current) => present(bot, { dismissedBy: asker.user, ...latest }, task));
    return [];
  }
  if (!report) return [noticeMessage(translateText(problem, language))];
  if (action === ACTIONS.fullReport) return fullReportMessages(report, language);
  if (action === ACTIONS.worked || action === ACTIONS.didNotWork) {
    return reportOutcome(bot, task, { ...current, language }, action === ACTIONS.worked ? "worked" : "didNotWork");
  }
  const vote = action === ACTIONS.helped ? "helped" : "wrong";
  await countVote(bot, current, asker.user, vote);
  bot.metrics.feedback.inc({ vote });
  return [noticeMessage(say(REQUESTS[vote], language))];
}

/** The whole thread sees the answer. It says who clicked, since a click leaves no message of its own. */
async function reportOutcome(
  bot: Bot,
  { id, request: { asker } }: ClickTask,
  current: Case,
  intent: "worked" | "didNotWork",
): Promise<SlackMessage[]> {
  const { channel, threadTs, language = "en" } = current;
  const clicked = say(CONVERSATION.clicked, language, { label: say(BUTTONS[intent], language) });
  const reply = await takeTurn(bot, current, {
    id,
    user: asker.user,
    intents: [intent],
    facts: { values: [], named: [] },
    language,
    opening: [{ text: clicked, mention: asker.user }],
  });
  try {
    await bot.slack.outbox.put(`reply:${id}`, { channel, threadTs: asker.threadTs ?? threadTs }, reply);
    return [];
  } catch (error) {
    if (!(error instanceof SlackRefusal)) throw error;
    return [reply];
  }
}
