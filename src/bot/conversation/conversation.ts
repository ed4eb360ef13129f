import { type Suggestion, settingsOf } from "../../answer/suggestion.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Store } from "../../queue/store.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import type { Bot } from "../cases/bot.js";
import { type Case, KEEP_CASE_MS } from "../cases/cases.js";
import type { Meaning } from "../intents/understand.js";

export interface Offer extends Suggestion {
  status: "open" | "failed" | "impossible";
}

export type MissingFact = "log" | "id" | "command" | "newRun" | "version";

/** What has been said in a thread since the bot answered in it. It is part of the stored format. */
export interface Conversation {
  /** The case and the finding whose reply `offers` has taken in. */
  subject?: string;
  /** The id of the finding under discussion, where that is not the first. */
  focus?: string;
  /** That of the latest follow-up. */
  language?: Language;
  /** The latest first. */
  offers: Offer[];
  /** The fingerprints of the other errors that were shown. */
  shown: string[];
  asked: MissingFact[];
  /** The ids of the findings for which a summary was written. */
  handedOver: string[];
  /** The people who have spoken to the bot. */
  partners: string[];
  /** When each person last said something to the others, since the bot last spoke. */
  talk: Record<string, number>;
  /** The bot was told to be quiet until it is mentioned. */
  isQuiet?: boolean;
  cannotChangeCode?: boolean;
}

/** It is kept apart from its case, whose own reply must go on showing the first advice. */
type Revision = Pick<Case, "stated" | "triedSettings" | "scans" | "outcome" | "covers">;

/** One follow-up as it is being answered. Its steps change the case and the conversation, which are then saved together. */
export interface Turn {
  bot: Bot;
  current: Case;
  conversation: Conversation;
  user: string;
  language: Language;
}

/** A button says only its intent. */
export type Said = Pick<Meaning, "intents" | "facts"> & Partial<Meaning>;

/** Steps that differ only in a remark at their end are the same. */
const COMPARED_CHARACTERS = 40;

export function nameOfConversation({ channel, threadTs }: Case): string {
  return `conversation:${channel}:${threadTs}`;
}

export async function readConversation(store: Store, current: Case): Promise<Conversation> {
  const stored = await store.get<Conversation>(nameOfConversation(current));
  return stored ?? { offers: [], shown: [], asked: [], handedOver: [], partners: [], talk: {} };
}

/** All or nothing, so that a retry either finds its reply or finds nothing changed. */
export function saveTurn({ bot, current, conversation }: Turn, id: string, reply: SlackMessage): Promise<void> {
  const { stated, triedSettings, scans, outcome, covers } = current;
  const revision: Revision = { stated, triedSettings, scans, outcome, covers };
  return bot.store.setTogether(
    { [nameOfConversation(current)]: conversation, [`revision:${current.id}`]: revision, [`turn:${id}`]: reply },
    KEEP_CASE_MS,
  );
}

/** The case with all that its follow-ups have added. `isStale` where late logs have changed the case itself since. */
export async function revised(store: Store, original: Case): Promise<Case & { isStale?: boolean }> {
  const revision = await store.get<Revision>(`revision:${original.id}`);
  if (!revision || revision.covers.length === original.covers.length) return { ...original, ...revision };
  return { ...original, stated: revision.stated, triedSettings: revision.triedSettings, isStale: true };
}

export function readTurn(store: Store, id: string): Promise<SlackMessage | undefined> {
  return store.get(`turn:${id}`);
}

export function findingOf({ current, conversation }: Turn): Finding | undefined {
  const findings = current.outcome.report?.findings ?? [];
  return findings.find(({ id }) => id === conversation.focus) ?? findings[0];
}

export function offersFor({ conversation }: Turn, finding: Finding): Offer[] {
  return conversation.offers.filter(({ ruleId }) => ruleId === finding.id);
}

/** Whether it says nothing but what these said: the same step, or only settings that they name too. */
export function repeats(suggestion: Suggestion, earlier: readonly Suggestion[]): boolean {
  const opening = ({ step, snippet }: Suggestion): string | undefined =>
    (step ?? snippet?.code)?.slice(0, COMPARED_CHARACTERS);
  if (opening(suggestion) && earlier.some((each) => opening(each) === opening(suggestion))) return true;
  const settings = settingsOf(suggestion);
  const named = earlier.flatMap(settingsOf);
  return !suggestion.snippet && settings.length > 0 && settings.every((key) => named.includes(key));
}

/** An open offer gives way to a new one that repeats it with other values. */
export function recordOffers({ conversation }: Turn, suggestions: readonly Suggestion[]): void {
  const isReplaced = (offer: Offer): boolean =>
    offer.status === "open" &&
    repeats(
      offer,
      suggestions.filter(({ ruleId }) => ruleId === offer.ruleId),
    );
  conversation.offers = [
    ...suggestions.map((suggestion): Offer => ({ ...suggestion, status: "open" })),
    ...conversation.offers.filter((offer) => !isReplaced(offer)),
  ];
}
