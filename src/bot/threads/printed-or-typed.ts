import { asksForHelp, isOnlyTalk, isSpeech } from "./talk.js";

/** No person types these, whatever prefix a launcher has put before them. */
const SURELY_PRINTED =
  /\bat [\w.$/]+\.[\w$<>]+\(|Traceback \(most|File "[^"]+", line \d|\d\d:\d\d:\d\d\S* .{0,40}\b(?:ERROR|WARN|FATAL|INFO)\b|^\d\d:\d\d:\d\d /;
/** People also quote these in a sentence. */
const START_OF_ERROR =
  /Caused by: |Exception in thread|(?<![\w.$])[\w.$]*(?:Exception|Error)(?:: |$)|\[[A-Z_.]{6,}\]|\b(?:ERROR|WARN|FATAL)\b|^(?:[Dd]iagnostics|Reason):/;
/** Four plain words in a row, or an opening quotation mark. */
const SENTENCE = /(?:\b\p{L}+[,:]? ){4}|\p{Script=Han}|["`“]$/u;
/** Names of classes, settings and files, whose parts are no words. */
const NAME = /\S*\w[./_=]\w\S*/g;
const SHORT_LINE = 80;
/** A person's lead-in comes within this many characters. */
const LEAD_IN = 60;
/** Of a longer line only the start is looked at. */
const MAX_LINE = 1000;

export function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim().slice(0, MAX_LINE) || []);
}

/** Whether a line is a program's, and not a person's sentence about one. */
export function isPrinted(line: string): boolean {
  if (SURELY_PRINTED.test(line)) return true;
  const start = START_OF_ERROR.exec(line)?.index;
  const before = line.slice(0, start).replace(/^User class threw exception:/, "");
  return start !== undefined && !SENTENCE.test(before) && !isSpeech(before) && !isOnlyTalk(before);
}

/** What a person wrote before and after the output. */
export function typedWords(text: string): string {
  const lines = linesOf(text);
  const [first, last] = [lines.findIndex(isPrinted), lines.findLastIndex(isPrinted)];
  if (first < 0 && isBareMessage(lines)) return "";
  // A program's message may go on over further lines, which say "see the docs" or "ignore" as people do.
  const isTyped = (line: string, index: number): boolean =>
    first < 0 ||
    (index < first && !/[(){}=]/.test(line)) ||
    ((index < first || index > last) && isSpeech(line)) ||
    (index > last && line.length < SHORT_LINE && !/[(){}=:]/.test(line));
  return lines.filter(isTyped).join("\n").replace(NAME, "it");
}

/** A program's message that was pasted without its class or its log prefix. */
function isBareMessage(lines: string[]): boolean {
  const [opening = ""] = lines;
  const isTalk =
    isOnlyTalk(opening.slice(0, LEAD_IN).replace(NAME, "it")) || /application_\d/.test(opening.slice(0, 20));
  return (
    opening.length >= SHORT_LINE &&
    !isTalk &&
    !lines.some((line) => isSpeech(line) || asksForHelp(line)) &&
    !/["`“]/.test(opening)
  );
}
