import { type Part, shownInReply } from "../../answer/suggestion.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Scan } from "../../engine/scan/scan.js";
import { MINUTE } from "../../engine/units/time.js";
import { caseButtons, partsMessage } from "../../slack/blocks/conversation.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import type { Paste } from "../../slack/read-message.js";
import type { Bot } from "../cases/bot.js";
import { type Case, KEEP_CASE_MS, readCase } from "../cases/cases.js";
import type { FollowUpMeaning } from "../intents/follow-up.js";
import type { Intent } from "../intents/phrasebook.js";
import { hasFacts } from "../intents/stated-facts.js";
import { fixThatWorked } from "../learning/worked-fixes.js";
import {
  findingOf,
  nameOfConversation,
  readConversation,
  readTurn,
  recordOffers,
  revised,
  type Said,
  saveTurn,
  type Turn,
} from "./conversation.js";
import { respond } from "./respond.js";
import { recompute } from "./take-facts.js";

export interface FollowUp extends Said {
  /** Equal for every delivery and try of it. */
  id: string;
  user: string;
  /** Absent where its words do not show one. */
  language?: Language;
  /** Goes before the reply. */
  opening?: Part[];
  /** Of a log that shows the same failure again. */
  scans?: Scan[];
}

/** For this long after a person's remark, what others say in the thread may be an answer to it. */
const TALK_MS = 30 * MINUTE;
/** For a message without a mention. */
const LEAST_CERTAINTY = 0.8;
/** Under an alert, people who have not spoken to the bot mostly speak to each other. */
const LEAST_UNDERSTOOD_OF_A_STRANGER = 0.8;
/** Without a mention, these need no reply. */
const COURTESIES: readonly Intent[] = [
  "cannotDo",
  "thanks",
  "willTry",
  "beQuiet",
  "help",
  "lastRun",
  "myRuns",
  "recentRuns",
];

/** The reply to a follow-up, in words or by a button. Asked again with the same id, it gives the same reply. */
export function takeTurn(bot: Bot, about: Case, followUp: FollowUp): Promise<SlackMessage> {
  const { store } = bot;
  const { id, user, intents, facts, opening = [], scans } = followUp;
  const answer = async (): Promise<SlackMessage> => {
    const earlier = await readTurn(store, id);
    if (earlier) return earlier;
    const original = (await readCase(store, about.id)) ?? about;
    const { isStale, ...current } = await revised(store, original);
    const conversation = await readConversation(store, current);
    const language = followUp.language ?? conversation.language ?? current.language ?? "en";
    const turn: Turn = { bot, current, conversation, user, language };
    await takeInReply(turn, original);
    const [latestOffer] = conversation.offers;
    if (scans) current.scans = { ...current.scans, rerun: scans };
    if (scans || isStale) await recompute(turn);
    const parts = await respond(turn, followUp);
    const partners = [...new Set([...conversation.partners, user])];
    Object.assign(conversation, { language, partners, talk: {}, isQuiet: intents.includes("beQuiet") });
    // Whoever was not understood can say it with a button.
    const isUnread = intents.length === 0 && !hasFacts(facts) && !facts.unclear && latestOffer?.status === "open";
    const ending =
      conversation.offers[0] !== latestOffer || isUnread
        ? caseButtons(["details", "worked", "didNotWork"], current.id, language)
        : caseButtons(intents.includes("showMore") && findingOf(turn) ? ["details"] : [], current.id, language);
    const reply = partsMessage([...opening, ...parts], ending);
    await saveTurn(turn, id, reply);
    return reply;
  };
  return store.locked(nameOfConversation(about), answer);
}

/** What the case's own reply showed counts as offered. */
async function takeInReply(turn: Turn, current: Case): Promise<void> {
  const { bot, conversation } = turn;
  const [finding] = current.outcome.report?.findings ?? [];
  const subject = `${current.id} ${finding?.id}`;
  if (!finding || conversation.subject === subject) return;
  Object.assign(conversation, { subject, focus: undefined });
  const worked = await fixThatWorked(bot, current);
  for (const shown of [current.offeredBefore ?? [], shownInReply(finding), worked ? [worked.fix] : []]) {
    recordOffers(turn, shown);
  }
}

/** Whether words without a mention are for the bot. If they are not, their author is taken to be talking to the others. */
export function isMeantForBot(
  { store, now }: Bot,
  current: Case,
  paste: Paste,
  meaning: FollowUpMeaning,
): Promise<boolean> {
  const name = nameOfConversation(current);
  return store.locked(name, async () => {
    const conversation = await readConversation(store, current);
    const { author, isBot, mentionsOthers } = paste;
    const isPartner = author === current.asker || conversation.partners.includes(author);
    const othersTalk = Object.entries(conversation.talk).some(([who, at]) => who !== author && at > now() - TALK_MS);
    const isClear =
      !meaning.isGeneralQuestion &&
      (hasFacts(meaning.facts) || meaning.intents.some((intent) => !COURTESIES.includes(intent))) &&
      meaning.certainty >= LEAST_CERTAINTY &&
      (isPartner || (!meaning.isGuess && meaning.understood >= LEAST_UNDERSTOOD_OF_A_STRANGER));
    const isUnwanted = conversation.isQuiet || current.dismissedBy !== undefined || (!isPartner && current.asker);
    if (isBot) return false;
    if (isClear && !isUnwanted && !othersTalk && !mentionsOthers && !meaning.has("toColleague")) return true;
    await store.set(name, { ...conversation, talk: { ...conversation.talk, [author]: now() } }, KEEP_CASE_MS);
    return false;
  });
}
