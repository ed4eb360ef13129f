import type { LogLine, Message } from "../logs/log-event.js";
import { isDataLine } from "../logs/printed-data.js";
import type { EventView } from "./event-view.js";
import type { Quote } from "./evidence.js";

/** Three plain words in a row, with no colon between them and the error's name. */
const SENTENCE_BEFORE = /(?:^| )(?:[a-z\d']+,? ){3}$/;
const INTRODUCES_ERROR = /\b(?:fail|error|exception|caus|due to|thr[eo]w|because|reason|abort|got|rais)/i;
const READS_LIKE_ERROR =
  /\b(?:[Kk]ill(?:ed|ing)|[Ff]atal|[Ff]ailed|[Ff]ailure|denied|refused|[Aa]borted|[Ss]egmentation fault|core dumped|[Cc]annot|[Cc]ould not|[Uu]nable to|timed out|[Ee]xceed(?:s|ed)|not found|No such|[Ii]nvalid|(?<!['"])(?:Error|ERROR))\b|失败|错误|异常|无法/;

/** Whether an event only names an error: in a DEBUG line or in the middle of a sentence, and with no trace. */
export function isMention({ event, messages, rootCause }: EventView): boolean {
  if (messages.some(({ frames }) => frames.length > 0)) return false;
  if (event.level === "debug") return !messages.slice(1).some(({ exception }) => exception?.opensLine);
  return event.level === undefined && rootCause !== undefined && messages.every(isOnlyProse);
}

function isOnlyProse({ exception, text }: Message): boolean {
  if (!exception) return true;
  const before = text.slice(text.lastIndexOf("\n", exception.offset) + 1, exception.offset);
  const [lastWords] = SENTENCE_BEFORE.exec(before) ?? [];
  return lastWords !== undefined && !INTRODUCES_ERROR.test(lastWords);
}

/** The last line of plain output that reads like an error, for an event in which nothing else was found. */
export function unclearLineOf(view: EventView): LogLine | undefined {
  const index = view.once(unclearLineIndex);
  return index < 0 ? undefined : view.lines[index];
}

function unclearLineIndex(view: EventView): number {
  const first = view.event.level === undefined ? 0 : 1;
  return view.lines.findLastIndex(
    ({ text }, index) => index >= first && READS_LIKE_ERROR.test(text) && !isDataLine(text),
  );
}

export function quoteUnclearLine(line: LogLine): Quote {
  return { line, column: line.text.search(READS_LIKE_ERROR) };
}
