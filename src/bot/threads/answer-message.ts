import { REQUESTS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import { MINUTE } from "../../engine/units/time.js";
import { SlackRefusal } from "../../slack/api.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import type { Paste } from "../../slack/read-message.js";
import type { Bot } from "../cases/bot.js";
import { type Case, latestCaseIn, withCase } from "../cases/cases.js";
import { channelSettings, isUnwelcome } from "../cases/channel-settings.js";
import type { Handler, Task } from "../cases/requests.js";
import { readTurn, revised } from "../conversation/conversation.js";
import { languageFor } from "./language.js";
import { apology, present, presentIfReady, replyFor } from "./present.js";
import { overLimit } from "./rate-limit.js";
import { readPaste } from "./read-paste.js";
import { caseIdFor, wholePaste } from "./split-traces.js";

type MessageTask = Task<"message">;

/** A message in a channel, thread or DM, or the shortcut on one. */
export function messageHandler(bot: Bot): Handler<"message"> {
  return {
    async handle(task) {
      // The receiver knows a channel only by its id, and the config file may give its name.
      if (isUnwelcome(bot.config, task.request.paste, await channelSettings(bot, task.request.paste.channel))) return;
      const id = await caseIdFor(bot.store, task.request.paste);
      await withCase(bot.store, id, (earlier) => answer(bot, task, id, earlier));
    },
    async giveUp(task, reason) {
      const { paste } = task.request;
      const mayBeChatter = !paste.isAddressed && !paste.applicationId && paste.files.length === 0;
      if (mayBeChatter && !/Exception|Error/.test(paste.text)) return;
      const id = await caseIdFor(bot.store, paste);
      if ((await presentIfReady(bot, id, task)) || (await bot.slack.outbox.sent(`reply:${id}`))) return;
      const ready = await readTurn(bot.store, id);
      await post(bot, task, id, paste, ready ?? apology(reason, await languageFor(bot, paste.channel, paste.text)));
    },
  };
}

async function answer(bot: Bot, task: MessageTask, id: string, earlier: Case | undefined): Promise<void> {
  const { asker } = task.request;
  if (earlier?.covers.includes(task.id)) return show(bot, task, earlier);
  const isAnswered = (await bot.slack.outbox.sent(`reply:${id}`)) !== undefined;
  const paste = await wholePaste(bot.store, task.request.paste);
  const latest = paste.threadTs ? await latestCaseIn(bot.store, paste.channel, paste.threadTs) : undefined;
  const inThread = latest && (await revised(bot.store, latest));
  const language = await languageFor(bot, paste.channel, paste.text, earlier ?? inThread);
  const turn = await readTurn(bot.store, id);
  if (asker && (earlier ?? turn) && isAnswered) {
    return bot.slack.responder.tell(task.id, asker, noticeMessage(say(REQUESTS.answeredAlready, language)));
  }
  if (turn) return post(bot, task, id, paste, turn);
  const user = asker?.user ?? paste.author;
  const admit = async (): Promise<string | undefined> =>
    isAnswered ? undefined : overLimit(bot, user, { id, receivedAt: task.receivedAt }, language);
  const mayRetry = task.failures < 2;
  const decision = await readPaste(bot, { id, paste, user, earlier, inThread, language, admit, mayRetry });
  if (decision.kind === "case") {
    await show(bot, task, { ...decision.case, covers: [...(earlier?.covers ?? []), task.id] });
  } else if (decision.kind === "words") {
    await post(bot, task, id, paste, decision.message);
  } else if (decision.kind === "refused") {
    // Another bot may answer every message of ours with one of its own.
    if (paste.isBot && !asker && !(await isFirstRefusal(bot, paste.author, id))) return;
    await post(bot, task, id, paste, noticeMessage(decision.why));
  }
}

async function isFirstRefusal({ store }: Bot, author: string, id: string): Promise<boolean> {
  await store.setIfAbsent(`refused:${author}`, id, MINUTE);
  return (await store.get(`refused:${author}`)) === id;
}

async function show(bot: Bot, task: MessageTask, current: Case): Promise<void> {
  await present(bot, current, task).catch(async (error: unknown) =>
    sayPrivately(bot, task, error, await replyFor(bot, current)),
  );
}

async function post(bot: Bot, task: MessageTask, id: string, paste: Paste, message: SlackMessage): Promise<void> {
  const place = { channel: paste.channel, threadTs: paste.threadTs ?? paste.ts };
  await bot.slack.outbox
    .put(`reply:${id}`, place, message)
    .catch((error: unknown) => sayPrivately(bot, task, error, message));
}

/** Where Slack will not let the bot post, the one who asked still gets the answer. */
async function sayPrivately(bot: Bot, task: MessageTask, error: unknown, message: SlackMessage): Promise<void> {
  if (!(error instanceof SlackRefusal)) throw error;
  const { paste, asker } = task.request;
  bot.logger.warn(
    { channel: paste.channel, code: error.code },
    "Slack refused a reply, so it is shown only to the person who asked",
  );
  if (asker) await bot.slack.responder.tell(task.id, asker, message);
  else if (!paste.isBot) await bot.slack.responder.whisper(task.id, paste.channel, paste.author, message);
}
