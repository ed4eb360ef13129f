import { builtModel, classify } from "../classifier/model.js";
import { withoutNames, wordFeatures } from "../classifier/word-features.js";
import { isOnlyTalk } from "./talk.js";

/** Stand for what a program printed: on lines of its own, and inside a person's line. */
export const LOG = "{log}";
export const ERROR = "{error}";

/** No person types these, whatever prefix a launcher has put before them. */
const SURELY_PRINTED =
  /\bat [\w.$/]+\.[\w$<>]+\(|Traceback \(most|File "[^"]+", line \d|\d\d:\d\d:\d\d\S* .{0,40}\b(?:ERROR|WARN|FATAL|INFO)\b|^\d\d:\d\d:\d\d /;
/** People also quote these in a sentence. */
const START_OF_ERROR =
  /Caused by: |Exception in thread|(?<![\w.$])[\w.$]*(?:Exception|Error)(?:: |$)|\[[A-Z_.]{6,}\]|\b(?:ERROR|WARN|FATAL)\b|^(?:[Dd]iagnostics|Reason):/;
/** With the link around it, if any. */
const APPLICATION_ID = /(?:https?:\S{0,200}?)?application_\d+_\d+(?:\/[!-~]*)?/g;
const END_OF_CLAUSE = /(?<=[,;.!] )|(?= [-–—] )|(?<!\p{Script=Han})(?=\p{Script=Han})/u;
const CLOSING_QUOTES: Record<string, string> = { '"': '"', "`": "`", "“": "”" };
/** Of a longer line only the start is looked at. */
const MAX_LINE = 1000;
/** Nobody types more before or after a log. */
const MAX_TYPED_LINES = 30;
/** A person's lead-in comes within this many characters. */
const LEAD_IN = 60;
/** The probability that a line needs to count as typed. A doubtful line must not silence the error beside it. */
const NEEDED = { alone: 0.5, besideOutput: 0.9 };

const model = builtModel<"typed" | "printed">("lines");

export function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim().slice(0, MAX_LINE) || []);
}

/** Whether a line is a program's frame, log line or error, and not a person's sentence about one. */
export function isPrinted(line: string): boolean {
  return SURELY_PRINTED.test(line) || (START_OF_ERROR.test(line) && chanceOfTyped(line) < NEEDED.alone);
}

/** What a person wrote, with `LOG`, `ERROR` and `{id}` in the places of a program's output and of application ids. */
export function typedWords(text: string): string {
  const lines = linesOf(text);
  const needed = lines.some(isPrinted) ? NEEDED.besideOutput : NEEDED.alone;
  const isOutput = (line: string, index: number): boolean =>
    Math.min(index, lines.length - 1 - index) >= MAX_TYPED_LINES || isPrinted(line) || chanceOfTyped(line) < needed;
  const [first, last] = [lines.findIndex(isOutput), lines.findLastIndex(isOutput)];
  if (first < 0) return lines.map(masked).join("\n");
  const closing = wordsAfter(lines[last] ?? "").trim();
  return [...lines.slice(0, first), LOG, closing, ...lines.slice(last + 1)].filter(Boolean).map(masked).join("\n");
}

/** Only up to an error, whose own words would outweigh the few of a person who quotes it. */
export function lineFeatures(line: string): string[] {
  const start = startOfQuote(line);
  const leadIn = start === undefined ? line : line.slice(0, start) + ERROR;
  const words = withoutNames(leadIn.replace(APPLICATION_ID, "{id}"));
  const shapes = words.match(/\S+/g)?.map((word) => `shape ${shapeOf(word)}`) ?? [];
  return [...wordFeatures(words), ...shapes, `first ${shapes[0]}`, `last ${shapes.at(-1)}`];
}

function chanceOfTyped(line: string): number {
  if (isOnlyTalk(line.slice(0, Math.min(startOfQuote(line) ?? LEAD_IN, LEAD_IN)))) return 1;
  return classify(model(), lineFeatures(line)).get("typed") ?? 0;
}

/** `spark.executor.memory=4g` has the shape `a.a.a=0a`. */
function shapeOf(word: string): string {
  return word
    .replace(/[a-z]+/g, "a")
    .replace(/[A-Z]+/g, "A")
    .replace(/\d+/g, "0")
    .replace(/\p{Script=Han}+/gu, "字");
}

/** An exception's name at the end of a line has no message, and is only a word. */
function startOfQuote(line: string): number | undefined {
  const start = START_OF_ERROR.exec(line);
  return start && start.index + start[0].length < line.length ? start.index : undefined;
}

/** A quoted error ends at its closing quotation mark, or else where the person speaks again. */
function masked(line: string): string {
  const start = startOfQuote(line);
  if (start === undefined) return line.replace(APPLICATION_ID, "{id}");
  const [before, rest] = [line.slice(0, start), line.slice(start)];
  const closing = CLOSING_QUOTES[before.slice(-1)];
  const end = closing ? rest.indexOf(closing) : -1;
  const parts = end < 0 ? [before, wordsAfter(rest)] : [before.slice(0, -1), rest.slice(end + 1)];
  return parts.join(ERROR).replace(APPLICATION_ID, "{id}");
}

function wordsAfter(error: string): string {
  const clauses = error.split(END_OF_CLAUSE).slice(1);
  const printed = clauses.findLastIndex((clause) => chanceOfTyped(clause) < NEEDED.besideOutput);
  return ` ${clauses.slice(printed + 1).join("")}`.trimEnd();
}
