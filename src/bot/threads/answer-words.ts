import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { RUNS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import { searchMessage } from "../../slack/blocks/conversation.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import { helpMessage, noticeMessage } from "../../slack/blocks/messages.js";
import { topMessage } from "../../slack/blocks/top.js";
import { parseCommand } from "../../slack/command-text.js";
import type { Bot } from "../cases/bot.js";
import type { Case } from "../cases/cases.js";
import { speaksOf } from "../conversation/what-is-meant.js";
import { hasFacts } from "../intents/stated-facts.js";
import { weeklyTop } from "../learning/weekly-top.js";
import { type Answer, findRun, type Words } from "./find-run.js";

/** Such as "Another question:". */
const ANNOUNCEMENT = /^[^:：,，]{1,30}[:：,，]\s*(?=\S)/;

/**
 * For words that ask for something of their own: a run, the week's top, or a clearly new question.
 * Undefined for all others, which are about `current` or about the messages above.
 */
export async function answerRequest(bot: Bot, words: Words, current?: Case): Promise<Answer | undefined> {
  const { text, meaning, audience, language } = words;
  const command = parseCommand(text);
  if (command.kind === "incomplete-id" && (!current || /^[a-z]/i.test(text))) {
    return { message: noticeMessage(say(RUNS.incompleteId, language)) };
  }
  if (command.kind === "top" && audience?.isExternal === false) {
    return { message: topMessage(await weeklyTop(bot), language) };
  }
  const run = await findRun(bot, words, current);
  if (run || !meaning.isGeneralQuestion) return run;
  if (meaning.has("changeOfTopic")) {
    const question = text.replace(ANNOUNCEMENT, "");
    return { message: searchMessage(question, await bot.engine.explain(question), language) };
  }
  const asksWhy = meaning.intents.includes("why") && meaning.facts.named.length === 0;
  if (current && asksWhy && speaksOf(bot.engine, current, meaning.topics)) return undefined;
  // Under a diagnosis, another error's rule would be taken for a second cause.
  const rules = (await bot.engine.explain(text)).filter(({ match }) => !current || match.length === 0);
  return rules.length > 0 ? { message: searchMessage(text, rules, language) } : undefined;
}

/** For words with no case and no log to go on. */
export async function answerWords(bot: Bot, { text, meaning, language }: Words): Promise<SlackMessage> {
  const { intents, isGuess, hasTopic, facts } = meaning;
  if (parseCommand(text).kind === "help" || (intents.includes("help") && !hasTopic)) return helpMessage(language);
  if (intents.includes("cannotDo")) return noticeMessage(say(CONVERSATION.cannotDo, language));
  if (intents.includes("thanks") && !meaning.isGeneralQuestion)
    return noticeMessage(say(CONVERSATION.welcome, language));
  const isAboutCase = !isGuess && (!hasTopic || hasFacts(facts)) && facts.named.length <= facts.values.length;
  if (isAboutCase) return noticeMessage(say(RUNS.noCase, language));
  return searchMessage(text, await bot.engine.explain(text), language);
}
