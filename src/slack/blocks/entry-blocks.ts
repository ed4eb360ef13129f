import type { ChangeLine, Entry } from "../../answer/entry.js";
import type { Listing } from "../../answer/listing.js";
import { ANSWER } from "../../answer/phrases/answer.js";
import { HEADINGS } from "../../answer/phrases/entry.js";
import { SLACK } from "../../answer/phrases/slack.js";
import { joinSentences, labelled, say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import {
  type Block,
  bullets,
  type Inline,
  link,
  literal,
  MAX_URL,
  paragraph,
  preformatted,
  prose,
  type RichPart,
  richText,
  smallPrint,
} from "./elements.js";
import type { Cut } from "./fit.js";

export const BOLD = { bold: true } as const;

/** All of an entry below its title. */
export function entryBody(entry: Entry, cut: Cut): Block[] {
  const { explanation, quotes, codeFirst, confirm = "" } = entry;
  return [
    ...richText(paragraph(prose(cut(explanation)))),
    ...quotes.flatMap(({ place, lines }) => [
      ...richText(preformatted(lines.map(cut).join("\n"))),
      ...smallPrint(cut(place)),
    ]),
    ...(codeFirst ? [...steps(entry, cut), ...changes(entry, cut)] : [...changes(entry, cut), ...steps(entry, cut)]),
    ...richText(paragraph(prose(cut(confirm)))),
    ...richText(readMore(entry, cut)),
  ];
}

export function titledEntry(entry: Entry, cut: Cut): Block[] {
  return [
    ...richText(paragraph(prose(cut(entry.title), BOLD))),
    ...smallPrint([entry.label, ...entry.places].map(cut).join(" · ")),
    ...entryBody(entry, cut),
  ];
}

export function headedList(heading: string, items: Inline[][]): RichPart[] {
  return items.length > 0 ? [...paragraph(literal(heading, BOLD)), ...bullets(items)] : [];
}

export function listingBlocks(
  { heading, items, remark = "" }: Listing,
  most: number,
  language: Language,
  cut: Cut,
): Block[] {
  const shown = firstOf(items, most, language).map((item) => literal(cut(item)));
  return [...richText(paragraph(literal(cut(heading), BOLD)), bullets(shown)), ...smallPrint(cut(remark))];
}

export function firstOf(lines: string[], most: number, language: Language): string[] {
  if (lines.length <= most) return lines;
  return [...lines.slice(0, most - 1), `… ${say(ANSWER.andMore, language, { count: lines.length - most + 1 })}`];
}

export function readMore({ links, language }: Pick<Entry, "links" | "language">, cut: Cut): RichPart[] {
  const label = literal(labelled(say(HEADINGS.links, language), "", language));
  return links
    .filter(({ url }) => url.length <= MAX_URL)
    .flatMap(({ title, url }) => paragraph(label, link(url, cut(title))));
}

/** Half a flag or half a line of code would be copied and run, so it is all or nothing. */
export function copyable(text: string, language: Language, cut: Cut): RichPart[] {
  return cut(text) === text ? preformatted(text) : paragraph(literal(say(SLACK.tooLong, language), { italic: true }));
}

function changes(entry: Entry, cut: Cut): Block[] {
  const { changesHeading, submitFlags, defaultsLines, assurances, scope = "", language } = entry;
  const asDefaults =
    defaultsLines.length > 0
      ? [paragraph(literal(say(HEADINGS.defaults, language))), copyable(defaultsLines.join("\n"), language, cut)]
      : [];
  return [
    ...richText(
      headedList(
        changesHeading,
        entry.changes.map((change) => changeItem(change, cut)),
      ),
      copyable(submitFlags.join(" \\\n"), language, cut),
      ...asDefaults,
    ),
    ...smallPrint(joinSentences([...assurances, scope].map(cut))),
  ];
}

function changeItem({ key, before, after, why }: ChangeLine, cut: Cut): Inline[] {
  return [
    ...literal(cut(key), { code: true }),
    ...literal(before ? `\n${cut(before)} → ` : " → "),
    ...literal(cut(after), BOLD),
    ...prose(why && ` · ${cut(why)}`),
  ];
}

function steps({ stepsHeading, steps, snippet, language }: Entry, cut: Cut): Block[] {
  const items = steps.map((step) => prose(cut(step)));
  if (!snippet) return richText(headedList(stepsHeading, items));
  return richText(
    headedList(stepsHeading, items.slice(0, 1)),
    copyable(snippet, language, cut),
    bullets(items.slice(1)),
  );
}
