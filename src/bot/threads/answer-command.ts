import { REQUESTS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import { digest } from "../../queue/digest.js";
import { SlackRefusal } from "../../slack/api.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import { commandParentMessage, noticeMessage } from "../../slack/blocks/messages.js";
import { homeBlocks, topMessage } from "../../slack/blocks/top.js";
import type { Asker } from "../../slack/requests.js";
import type { Bot } from "../cases/bot.js";
import { examine, type Question, withCase } from "../cases/cases.js";
import { mutesOf } from "../cases/own-mutes.js";
import type { Handler, Task } from "../cases/requests.js";
import { understand } from "../intents/understand.js";
import { recentFailures } from "../learning/recent-failures.js";
import { weeklyTop } from "../learning/weekly-top.js";
import { answerRequest, answerWords } from "./answer-words.js";
import { languageFor } from "./language.js";
import { apology, present, presentIfReady } from "./present.js";
import { overLimit } from "./rate-limit.js";
import { idsLeftOut, unlessAboutSpeed } from "./typed-question.js";

const TRIES_BEFORE_SAYING_UNREACHABLE = 2;
const NOT_A_MEMBER = ["not_in_channel", "channel_not_found"];

/** `/spark-diagnose <application id>`, or a pick from a list of runs: a parent message, and the diagnosis in its thread. */
export function commandHandler(bot: Bot): Handler<"command"> {
  const { outbox, responder } = bot.slack;
  return {
    async handle(task) {
      const language = await languageOf(bot, task.request);
      const refusal = await overLimit(bot, task.request.asker.user, task, language);
      if (refusal) return responder.tell(task.id, task.request.asker, noticeMessage(refusal));
      await diagnose(bot, task, language).catch((error: unknown) => {
        if (!(error instanceof SlackRefusal)) throw error;
        const advice = NOT_A_MEMBER.includes(error.code)
          ? say(REQUESTS.notAMember, language)
          : say(REQUESTS.cannotPost, language, { code: error.code });
        return responder.tell(task.id, task.request.asker, noticeMessage(advice));
      });
    },
    async giveUp(task, reason) {
      const { id, request } = task;
      if (await presentIfReady(bot, id, task)) return;
      const message = apology(reason, await languageOf(bot, request));
      const parent = await outbox.sent(`parent:${id}`);
      if (!parent) return responder.tell(id, request.asker, message);
      if (await outbox.sent(`reply:${id}`)) return;
      await outbox.put(`reply:${id}`, { channel: parent.channel, threadTs: parent.ts }, message);
    },
  };
}

function diagnose(bot: Bot, task: Task<"command">, language: Language): Promise<void> {
  const { id, request } = task;
  const { applicationId, compareWith, words = "", asker } = request;
  const { channel, user } = asker;
  return withCase(bot.store, id, async (earlier) => {
    if (earlier) return present(bot, earlier, task);
    const parent = commandParentMessage(user, applicationId, language);
    const threadTs = asker.threadTs ?? (await bot.slack.outbox.put(`parent:${id}`, { channel }, parent)).ts;
    const audience = await bot.slack.channels.describe(channel);
    const notes = idsLeftOut(words, language);
    const question: Question = { channel, audience, applicationId, compareWith, language, scans: {}, notes };
    const outcome = unlessAboutSpeed(await examine(bot, question), words, language);
    if (!outcome.report && outcome.reason === "unreachable" && task.failures < TRIES_BEFORE_SAYING_UNREACHABLE) {
      throw new Error(outcome.problem);
    }
    const failureId = outcome.report?.application?.id ?? applicationId;
    await present(bot, { ...question, id, failureId, threadTs, outcome, asker: user, covers: [id] }, task);
  });
}

/** `/spark-diagnose <words>`: a job's name, `last`, `mine`, or a question. */
export function searchHandler(bot: Bot): Handler<"search"> {
  return privateAnswer(bot, async ({ id, request: { asker, words: text } }, language) => {
    const words = { text, meaning: understand(text), user: asker.user, channel: asker.channel, language };
    const answer = (await answerRequest(bot, words)) ?? { message: await answerWords(bot, words) };
    if ("message" in answer) return answer.message;
    await bot.queues.add("command", digest(id), { asker, applicationId: answer.applicationId, words: text });
    return undefined;
  });
}

export function topHandler(bot: Bot): Handler<"top"> {
  return privateAnswer(bot, async (_, language) => topMessage(await weeklyTop(bot), language));
}

export function homeHandler(bot: Bot): Handler<"home"> {
  return {
    async handle(task) {
      const { user } = task.request;
      // Looking at the tab must not use up the share for pastes.
      if (await overLimit(bot, `home:${user}`, task, "en")) return;
      const [top, failures] = await Promise.all([weeklyTop(bot), recentFailures(bot, user)]);
      const language = failures[0]?.language ?? (await languageFor(bot, ""));
      const mutes = await mutesOf(bot.store, user, bot.now());
      const view = { type: "home", blocks: homeBlocks(top, { language, failures, mutes }) } as const;
      await bot.slack.api.call("views.publish", (client) => client.views.publish({ user_id: user, view }));
    },
  };
}

function privateAnswer<Of extends "search" | "top">(
  bot: Bot,
  compose: (task: Task<Of>, language: Language) => Promise<SlackMessage | undefined>,
): Handler<Of> {
  const { responder } = bot.slack;
  return {
    async handle(task) {
      const language = await languageOf(bot, task.request);
      const refusal = await overLimit(bot, task.request.asker.user, task, language);
      const message = refusal ? noticeMessage(refusal) : await compose(task, language);
      if (message) await responder.tell(task.id, task.request.asker, message);
    },
    giveUp: async ({ id, request }, reason) =>
      responder.tell(id, request.asker, apology(reason, await languageOf(bot, request))),
  };
}

function languageOf(bot: Bot, { asker, words }: { asker: Asker; words?: string }): Promise<Language> {
  return languageFor(bot, asker.channel, words);
}
