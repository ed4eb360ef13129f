import type { Report } from "../cluster/investigation/report.js";
import type { Language } from "../engine/knowledge/language.js";
import type { Rule } from "../engine/knowledge/rule.js";
import { type Answer, composeAnswer, nothingFound } from "./answer.js";
import { barsAsText, type Chart } from "./charts.js";
import { type Entry, ruleEntry } from "./entry.js";
import type { Listing } from "./listing.js";
import { Pen, type PenOptions, type Style } from "./pen.js";
import { HEADINGS } from "./phrases/entry.js";
import { REQUESTS } from "./phrases/requests.js";
import { widthOf } from "./prose.js";
import { say } from "./say.js";

export interface TerminalOptions extends PenOptions {
  language?: Language;
}

type Paragraph = string[];

const CHART_COLUMNS = 56;
const COLOURS: Record<Answer["tone"], Style> = {
  slow: "yellow",
  diagnosed: "red",
  "symptom-only": "yellow",
  unknown: "yellow",
  clean: "green",
};

/** The answer for a terminal. Without options it is plain text. `full` adds the charts and the details of every finding. */
export function reportAsText(report: Report, options: TerminalOptions & { full?: boolean } = {}): string {
  const pen = new Pen(options);
  const answer = composeAnswer(report, options.language);
  const { tone, headline, job, facts, main, others, alsoSeen } = answer;
  return joined([
    [
      ...pen.wrap(headline, ["bold", COLOURS[tone]]),
      ...pen.facts(job ? [job, ...facts] : facts, ["dim"]),
      ...pen.facts(main?.places ?? [], ["cyan"]),
    ],
    pen.wrap(answer.caveat ?? ""),
    ...(main ? body(main, pen) : []),
    pen.wrap(answer.otherFailures ?? "", ["bold"]),
    ...(options.full ? others.flatMap((entry) => titled(entry, pen)) : alsoSeen.map((sentence) => pen.wrap(sentence))),
    ...answer.listings.map((each) => listing(each, pen)),
    ...(options.full ? answer.charts.map((each) => chart(each, pen)) : []),
    [...answer.gaps, ...answer.notes].flatMap((note) => pen.wrap(note, ["dim"])),
  ]);
}

export function rulesAsText(question: string, rules: readonly Rule[], options: TerminalOptions = {}): string {
  const pen = new Pen(options);
  if (rules.length === 0) return joined([pen.wrap(nothingFound(question, options.language))]);
  const label = pen.wrap(say(REQUESTS.searchResults, options.language ?? "en"), ["dim"]);
  return joined([label, ...rules.flatMap((rule) => titled(ruleEntry(rule, options.language), pen))]);
}

function titled(entry: Entry, pen: Pen): Paragraph[] {
  return [
    [...pen.wrap(entry.title, ["bold", "cyan"]), ...pen.facts([entry.label, ...entry.places], ["dim"])],
    ...body(entry, pen),
  ];
}

function body(entry: Entry, pen: Pen): Paragraph[] {
  const { explanation, quotes, codeFirst, confirm, links, language } = entry;
  return [
    pen.wrap(explanation),
    ...quotes.map(({ place, lines }) => [
      pen.paint(`  ${place}`, ["dim"]),
      ...lines.map((line) => pen.paint(`  │ ${line}`)),
    ]),
    ...(codeFirst ? [...steps(entry, pen), ...changes(entry, pen)] : [...changes(entry, pen), ...steps(entry, pen)]),
    pen.wrap(confirm ?? ""),
    headed(
      say(HEADINGS.links, language),
      links.map(({ title, url }) => pen.paint(`  ${title}: ${url}`, ["dim"])),
      pen,
    ),
  ];
}

function changes(entry: Entry, pen: Pen): Paragraph[] {
  const { changesHeading, submitFlags, defaultsLines, assurances, scope, language } = entry;
  const lines = entry.changes.flatMap(({ key, before, after, why }) => [
    `  ${pen.paint(key, ["cyan"])}  ${pen.paint(before ? `${before} → ` : "→ ")}${pen.paint(after, ["bold", "green"])}`,
    ...pen.wrap(why, ["dim"], "    "),
  ]);
  return [
    headed(changesHeading, lines, pen),
    submitFlags.map((flag, index) => pen.paint(`  ${flag}${index < submitFlags.length - 1 ? " \\" : ""}`, ["bold"])),
    defaultsLines.length > 0
      ? [
          pen.paint(`  ${say(HEADINGS.defaults, language)}`, ["dim"]),
          ...defaultsLines.map((line) => pen.paint(`  ${line}`)),
        ]
      : [],
    [...assurances, scope ?? ""].flatMap((sentence) => pen.wrap(sentence, [], "  ")),
  ];
}

function steps({ stepsHeading, steps, snippet }: Entry, pen: Pen): Paragraph[] {
  if (!snippet) return [headed(stepsHeading, pen.list(steps), pen)];
  return [
    [pen.paint(stepsHeading, ["bold"]), ...pen.list(steps.slice(0, 1))],
    snippet.split("\n").map((line) => pen.paint(`      ${line}`.trimEnd(), ["cyan"])),
    pen.list(steps.slice(1)),
  ];
}

function listing({ heading, items, remark = "" }: Listing, pen: Pen): Paragraph {
  return [...pen.wrap(heading, ["bold"]), ...pen.list(items), ...pen.wrap(remark, [], "  ")];
}

function chart(shown: Chart, pen: Pen): Paragraph {
  const columns = Math.min(CHART_COLUMNS, pen.columns - 2);
  const lines = barsAsText(shown, columns).map((line, index) => {
    const detail = shown.bars[index]?.detail;
    return `  ${pen.paint(line)}${detail ? pen.paint(`${" ".repeat(Math.max(0, columns - widthOf(line)))}  ${detail}`, ["dim"]) : ""}`;
  });
  return headed(shown.heading, lines, pen);
}

function headed(heading: string, lines: string[], pen: Pen): Paragraph {
  return lines.length > 0 ? [pen.paint(heading, ["bold"]), ...lines] : [];
}

function joined(paragraphs: Paragraph[]): string {
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
