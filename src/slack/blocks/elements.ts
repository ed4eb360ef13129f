import type { types } from "@slack/bolt";
import { printable, spansOf } from "../../answer/prose.js";

/**
 * Builders whose text is inert: whatever a log or a person wrote stays text, and mentions or links nothing.
 * Each keeps its own block within Slack's limits, and leaves out what is empty, which Slack would refuse.
 */

export type Block = types.KnownBlock;
export type Inline = types.RichTextElement;
export type RichPart = types.RichTextBlockElement;

export interface SlackMessage {
  /** For notifications and screen readers. */
  text: string;
  blocks: Block[];
}

const MAX_HEADER = 150;
const MAX_CONTEXT_TEXT = 3000;
const MAX_BUTTON_LABEL = 75;
const MAX_FALLBACK = 300;
/** A longer address is left out, so that it cannot fill a message. */
export const MAX_URL = 400;

export function clip(text: string, max: number): string {
  const whole = printable(text);
  // A cut may leave half a character, which `printable` drops.
  return whole.length <= max ? whole : `${printable(whole.slice(0, Math.max(0, max - 1))).trimEnd()}…`;
}

/** For a message's `text`, and for mrkdwn. */
function escapeMarkup(text: string): string {
  return printable(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function fallbackText(text: string): string {
  return escapeMarkup(clip(text, MAX_FALLBACK));
}

/** Slack does not promise that it never reads `<!channel>` in plain or rich text. A zero-width space makes sure. */
function disarm(text: string): string {
  return printable(text).replace(/<(?=[!@#])/g, "<\u200b");
}

export function literal(text: string, style?: types.RichTextStyleable["style"]): Inline[] {
  const safe = disarm(text);
  return safe ? [{ type: "text", text: safe, ...(style && { style }) }] : [];
}

/** The one builder that notifies someone: a member (`U…`, `W…`) or a user group (`S…`). */
export function mention(id: string): Inline[] {
  return [id.startsWith("S") ? { type: "usergroup", usergroup_id: id } : { type: "user", user_id: id }];
}

export function channelName(id: string): Inline[] {
  return [{ type: "channel", channel_id: id }];
}

/** Slack shows it in the reader's time zone and language. */
export function localTime(epochMilliseconds: number): Inline[] {
  const fallback = `${new Date(epochMilliseconds).toISOString().slice(0, 16).replace("T", " ")} UTC`;
  const timestamp = Math.floor(epochMilliseconds / 1000);
  return [{ type: "date", timestamp, format: "{date_short_pretty} {time}", fallback }];
}

/** Unlike a link in mrkdwn, its label cannot be read as markup. */
export function link(url: string, label: string): Inline[] {
  const text = disarm(label).trim();
  return [{ type: "link", url, ...(text && { text }) }];
}

/** Text with `backticks` around code. */
export function prose(text: string, style?: { bold: true }): Inline[] {
  return spansOf(text).flatMap((span) => literal(span.text, span.isCode ? { ...style, code: true } : style));
}

export function paragraph(...inlines: Inline[][]): types.RichTextSection[] {
  const elements = inlines.flat();
  return elements.length > 0 ? [{ type: "rich_text_section", elements }] : [];
}

export function preformatted(text: string): RichPart[] {
  const safe = disarm(text);
  return safe ? [{ type: "rich_text_preformatted", elements: [{ type: "text", text: safe }] }] : [];
}

export function bullets(items: Inline[][]): RichPart[] {
  const elements = items.flatMap((item) => paragraph(item));
  return elements.length > 0 ? [{ type: "rich_text_list", style: "bullet", elements }] : [];
}

export function richText(...parts: RichPart[][]): Block[] {
  const elements = parts.flat();
  return elements.length > 0 ? [{ type: "rich_text", elements }] : [];
}

export function header(text: string): Block[] {
  const title = plainText(withoutBackticks(text), MAX_HEADER);
  return title.text ? [{ type: "header", text: title }] : [];
}

/** Small grey text, and after it a link. */
export function smallPrint(text: string, target?: { url: string; label: string }): Block[] {
  const url = target && escapeMarkup(target.url).replaceAll("|", "%7C");
  const elements: (types.PlainTextElement | types.MrkdwnElement)[] = [
    plainText(withoutBackticks(text), MAX_CONTEXT_TEXT),
    { type: "mrkdwn", text: target ? `<${url}|${escapeMarkup(target.label)}>` : "", verbatim: true },
  ];
  const filled = elements.filter((element) => element.text && element.text.length <= MAX_CONTEXT_TEXT);
  return filled.length > 0 ? [{ type: "context", elements: filled }] : [];
}

export function buttons(...items: { label: string; actionId: string; value: string }[]): Block[] {
  const elements = items.map(({ label, actionId, value }): types.Button => {
    return { type: "button", text: plainText(label, MAX_BUTTON_LABEL), action_id: actionId, value };
  });
  return elements.length > 0 ? [{ type: "actions", elements }] : [];
}

function plainText(text: string, max: number): types.PlainTextElement {
  return { type: "plain_text", text: clip(disarm(text), max).trim(), emoji: false };
}

function withoutBackticks(text: string): string {
  return spansOf(text)
    .map((span) => span.text)
    .join("");
}
