import { type Answer, composeAnswer, HEADINGS } from "../../answer/answer.js";
import type { Entry } from "../../answer/entry.js";
import type { Report } from "../../cluster/investigation/report.js";
import {
  type Block,
  bullets,
  buttons,
  fallbackText,
  header,
  literal,
  MAX_URL,
  paragraph,
  prose,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { entryBody, titledEntry } from "./entry-blocks.js";
import { type Cut, fits, fitted } from "./fit.js";

/** Each button's value is the `reportId`. `helped` and `wrong` are on replies that version 0.1.0 posted. */
export const ACTIONS = {
  fullReport: "full-report",
  worked: "worked",
  didNotWork: "did-not-work",
  dismiss: "dismiss",
  helped: "helped",
  wrong: "wrong",
} as const;

export interface ReplyOptions {
  reportId: string;
  /** Small print from the bot, such as that the failure has been seen before. */
  remarks?: Remark[];
}

export interface Remark {
  text: string;
  link?: { url: string; label: string };
}

// What fits a phone's screen. The rest is in the full report.
const REPLY = { quotedCharacters: 400, stepsBesideChanges: 2, steps: 3, differences: 3, notes: 4, remarks: 3 };
const FULL_REPORT = { differences: 15, notes: 15 };
/** A `response_url` may be used five times. */
const MAX_REPORT_MESSAGES = 5;

export function replyMessage(report: Report, { reportId, remarks = [] }: ReplyOptions): SlackMessage {
  const answer = composeAnswer(report);
  const blocks = fitted((cut) => [
    ...opening(answer, cut),
    ...(answer.main ? entryBody(abridged(answer.main), cut) : []),
    ...richText(paragraph(prose(cut(answer.otherFailures ?? ""), { bold: true }))),
    ...comparison(answer, REPLY.differences, cut),
    ...smallPrint([...answer.alsoSeen, ...firstOf(answer.notes, REPLY.notes)].map(cut).join("\n")),
    ...remarks.slice(0, REPLY.remarks).flatMap(({ text, link }) => smallPrint(cut(text), link)),
    ...buttons(
      ...(answer.main ? [{ label: "Full report", actionId: ACTIONS.fullReport, value: reportId }] : []),
      { label: "Helped", actionId: ACTIONS.helped, value: reportId },
      { label: "Wrong", actionId: ACTIONS.wrong, value: reportId },
    ),
  ]);
  return { text: fallbackText(answer.headline), blocks };
}

/** Every finding with all its evidence and steps, in at most five messages. */
export function fullReportMessages(report: Report): SlackMessage[] {
  const answer = composeAnswer(report);
  const sections = [
    fitted((cut) => [...opening(answer, cut), ...(answer.main ? entryBody(answer.main, cut) : [])]),
    fitted((cut) => comparison(answer, FULL_REPORT.differences, cut)),
    fitted((cut) => firstOf(answer.notes, FULL_REPORT.notes).flatMap((note) => smallPrint(cut(note)))),
    ...answer.others.map((entry) => fitted((cut) => [{ type: "divider" }, ...titledEntry(entry, cut)])),
  ];
  const pages: Block[][] = [];
  for (const section of sections) {
    const page = pages.at(-1);
    if (page && fits([...page, ...section])) page.push(...section);
    else pages.push(section);
  }
  if (pages.length > MAX_REPORT_MESSAGES) {
    const cutShort = smallPrint(
      "The remaining findings do not fit into Slack; `spark-diagnose diagnose --json` prints them all.",
    );
    pages.splice(MAX_REPORT_MESSAGES - 1, pages.length, cutShort);
  }
  return pages.map((blocks) => ({ text: fallbackText(`Full report: ${answer.headline}`), blocks }));
}

function opening({ headline, facts, trackingUrl, caveat, main }: Answer, cut: Cut): Block[] {
  const link =
    trackingUrl && trackingUrl.length <= MAX_URL ? { url: trackingUrl, label: HEADINGS.trackingUrl } : undefined;
  return [
    ...header(headline),
    ...smallPrint(facts.map(cut).join(" · "), link),
    ...richText(
      paragraph(literal(cut(main?.places.join(" · ") ?? ""), { code: true })),
      paragraph(prose(cut(caveat ?? ""), { bold: true })),
    ),
  ];
}

function abridged(entry: Entry): Entry {
  let quoted = 0;
  const hasRoom = (line: string, index: number): boolean => {
    quoted += line.length;
    return index === 0 || quoted <= REPLY.quotedCharacters;
  };
  return {
    ...entry,
    quotes: entry.quotes.slice(0, 1).map(({ place, lines }) => ({ place, lines: lines.filter(hasRoom) })),
    defaultsLines: [],
    links: entry.links.slice(0, 1),
    steps: entry.steps.slice(0, entry.changes.length > 0 ? REPLY.stepsBesideChanges : REPLY.steps),
  };
}

function comparison(answer: Answer, most: number, cut: Cut): Block[] {
  if (!answer.comparison) return [];
  const { heading, differences } = answer.comparison;
  if (differences.length === 0) return smallPrint(cut(heading));
  const items = firstOf(differences, most).map((difference) => literal(cut(difference)));
  return richText(paragraph(literal(cut(heading), { bold: true })), bullets(items));
}

function firstOf(lines: string[], most: number): string[] {
  return lines.length <= most ? lines : [...lines.slice(0, most - 1), `… and ${lines.length - most + 1} more`];
}
