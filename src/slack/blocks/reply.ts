import { type Answer, composeAnswer } from "../../answer/answer.js";
import { barsAsText, type Chart } from "../../answer/charts.js";
import { ANSWER } from "../../answer/phrases/answer.js";
import { BUTTONS } from "../../answer/phrases/buttons.js";
import { SLACK } from "../../answer/phrases/slack.js";
import { say } from "../../answer/say.js";
import type { Report } from "../../cluster/investigation/report.js";
import type { Language } from "../../engine/knowledge/language.js";
import {
  type Block,
  buttons,
  fallbackText,
  header,
  literal,
  MAX_URL,
  paragraph,
  preformatted,
  prose,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { BOLD, entryBody, firstOf, listingBlocks, readMore, titledEntry } from "./entry-blocks.js";
import { firstScreen, type WorkedBefore } from "./first-screen.js";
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
  workedBefore?: WorkedBefore;
  language?: Language;
}

export interface Remark {
  text: string;
  link?: { url: string; label: string };
}

const REPLY = { listed: 5, gaps: 3, remarks: 3 };
const FULL_REPORT = { listed: 15, notes: 15 };
/** What a phone shows of a code block without wrapping it. */
const CHART_COLUMNS = 38;
/** A `response_url` may be used five times. */
const MAX_REPORT_MESSAGES = 5;

/** Side effects, further steps and small print are left to the full report. */
export function replyMessage(report: Report, options: ReplyOptions): SlackMessage {
  const { reportId, remarks = [], workedBefore, language = "en" } = options;
  const answer = composeAnswer(report, language);
  const { main, otherFailures = "", listings, gaps } = answer;
  const blocks = fitted((cut) => [
    ...firstScreen(answer, workedBefore, cut),
    ...richText(paragraph(prose(cut(otherFailures), BOLD))),
    ...smallPrint(
      firstOf(gaps, REPLY.gaps, language)
        .map((gap) => `⚠ ${cut(gap)}`)
        .join("\n"),
    ),
    ...listings.flatMap((listing) => listingBlocks(listing, REPLY.listed, language, cut)),
    ...richText(readMore({ links: main?.links.slice(0, 1) ?? [], language }, cut)),
    ...remarks.slice(0, REPLY.remarks).flatMap(({ text, link }) => smallPrint(cut(text), link)),
    ...smallPrint(cut(report.application?.id ?? ""), trackingLink(answer)),
    ...replyButtons(answer, reportId),
  ]);
  return { text: fallbackText(answer.headline), blocks };
}

/** Every finding with all its evidence and steps, and the charts, in at most five messages. */
export function fullReportMessages(report: Report, language: Language = "en"): SlackMessage[] {
  const answer = composeAnswer(report, language);
  const notes = firstOf([...answer.gaps, ...answer.notes], FULL_REPORT.notes, language);
  const sections = [
    fitted((cut) => [...opening(answer, cut), ...(answer.main ? entryBody(answer.main, cut) : [])]),
    ...answer.listings.map((listing) => fitted((cut) => listingBlocks(listing, FULL_REPORT.listed, language, cut))),
    ...answer.charts.map(chartBlocks),
    fitted((cut) => notes.flatMap((note) => smallPrint(cut(note)))),
    ...answer.others.map((entry) => fitted((cut) => [{ type: "divider" }, ...titledEntry(entry, cut)])),
  ];
  const pages: Block[][] = [];
  for (const section of sections) {
    const page = pages.at(-1);
    if (page && fits([...page, ...section])) page.push(...section);
    else pages.push(section);
  }
  if (pages.length > MAX_REPORT_MESSAGES) {
    pages.splice(MAX_REPORT_MESSAGES - 1, pages.length, smallPrint(say(SLACK.cutShort, language)));
  }
  const text = fallbackText(say(SLACK.fullReport, language, { headline: answer.headline }));
  return pages.map((blocks) => ({ text, blocks }));
}

function replyButtons({ main, others, job, charts, language }: Answer, value: string): Block[] {
  const hasDetails = main || job || others.length > 0 || charts.length > 0;
  const hasFix = main && main.changes.length + main.steps.length > 0;
  const button = (label: keyof typeof BUTTONS, actionId: string) => ({
    label: say(BUTTONS[label], language),
    actionId,
    value,
  });
  return buttons(
    ...(hasDetails ? [button("details", ACTIONS.fullReport)] : []),
    ...(hasFix ? [button("worked", ACTIONS.worked), button("didNotWork", ACTIONS.didNotWork)] : []),
    button("dismiss", ACTIONS.dismiss),
  );
}

function opening(answer: Answer, cut: Cut): Block[] {
  const { headline, job, facts, caveat = "", main } = answer;
  return [
    ...header(headline),
    ...smallPrint((job ? [job, ...facts] : facts).map(cut).join(" · "), trackingLink(answer)),
    ...richText(
      paragraph(literal(cut(main?.places.join(" · ") ?? ""), { code: true })),
      paragraph(prose(cut(caveat), BOLD)),
    ),
  ];
}

function trackingLink({ trackingUrl: url, language }: Answer): Remark["link"] {
  return url && url.length <= MAX_URL ? { url, label: say(ANSWER.trackingUrl, language) } : undefined;
}

function chartBlocks(chart: Chart): Block[] {
  return richText(paragraph(literal(chart.heading, BOLD)), preformatted(barsAsText(chart, CHART_COLUMNS).join("\n")));
}
