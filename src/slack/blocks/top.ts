import { HOME, TOP } from "../../answer/phrases/slack.js";
import { say } from "../../answer/say.js";
import { translateText } from "../../answer/translate.js";
import type { Language } from "../../engine/knowledge/language.js";
import {
  type Block,
  bullets,
  channelName,
  clip,
  header,
  type Inline,
  link,
  literal,
  localTime,
  MAX_URL,
  prose,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { headedList } from "./entry-blocks.js";
import { helpMessage } from "./messages.js";

export interface Tally {
  /** In English. */
  title: string;
  count: number;
  fingerprint: string;
  /** Of the latest reply. */
  url?: string;
}

export interface WeeklyTop {
  failures: number;
  diagnosed: number;
  helped: number;
  causes: Tally[];
  unknown: Tally[];
  wrong: Tally[];
}

/** What Home shows of its reader's own. Times are epoch milliseconds, and a `url` leads to the thread. */
export interface Reader {
  language?: Language;
  /** Newest first, with titles in English. */
  failures?: { name: string; title: string; at: number; url?: string }[];
  mutes?: { name: string; channel: string; until: number; url?: string }[];
}

const MAX_TITLE = 100;
const MAX_OF_READER = 10;

export function topMessage(top: WeeklyTop, language: Language = "en"): SlackMessage {
  const { failures, diagnosed, helped, causes, unknown, wrong } = top;
  const line = ({ title, count, url }: Tally): Inline[] => [
    ...literal(`${count} × `),
    ...linked(translateText(title, language), url),
  ];
  const withFingerprint = (each: Tally): Inline[] => [
    ...line(each),
    ...literal(" "),
    ...literal(each.fingerprint, { code: true }),
  ];
  const text = say(TOP.title, language);
  const blocks = [
    ...header(text),
    ...smallPrint(failures > 0 ? say(TOP.summary, language, { failures, diagnosed, helped }) : say(TOP.none, language)),
    ...richText(headedList(say(TOP.causes, language), causes.map(line))),
    ...richText(headedList(say(TOP.unknown, language), unknown.map(withFingerprint))),
    ...richText(headedList(say(TOP.wrong, language), wrong.map(withFingerprint))),
    ...smallPrint(unknown.length + wrong.length > 0 ? say(TOP.draft, language) : ""),
  ];
  return { text, blocks };
}

export function homeBlocks(top: WeeklyTop, { language = "en", failures = [], mutes = [] }: Reader = {}): Block[] {
  const failureItems = failures
    .slice(0, MAX_OF_READER)
    .map(({ name, title, at, url }) => [
      ...linked(name, url),
      ...literal(" · "),
      ...localTime(at),
      ...prose(`\n${clip(translateText(title, language), MAX_TITLE)}`),
    ]);
  const muteItems = mutes
    .slice(0, MAX_OF_READER)
    .map(({ name, channel, until, url }) => [
      ...linked(name, url),
      ...literal(" · "),
      ...channelName(channel),
      ...literal(` · ${say(HOME.until, language)} `),
      ...localTime(until),
    ]);
  return [
    ...header(say(HOME.failures, language)),
    ...(failures.length > 0 ? richText(bullets(failureItems)) : smallPrint(say(HOME.noFailures, language))),
    ...richText(headedList(say(HOME.mutes, language), muteItems)),
    { type: "divider" },
    ...topMessage(top, language).blocks,
    { type: "divider" },
    ...helpMessage(language).blocks,
  ];
}

function linked(text: string, url: string | undefined): Inline[] {
  const label = clip(text, MAX_TITLE);
  return url && url.length <= MAX_URL ? link(url, label.replaceAll("`", "")) : prose(label);
}
