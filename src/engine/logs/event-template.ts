import { messageText } from "./event-assembler.js";
import type { Frame, LogEvent, LogLine, Message, Origin, ThrownException } from "./log-event.js";
import { clockOf, parseFrame } from "./parse-line.js";

/** Whole lines of a log, from one record up to the next. */
export interface Passage {
  text: string;
  firstLine: number;
}

/** Where a line of an event stands in its passage. */
interface Slot {
  start: number;
  end: number;
  linesAbove: number;
}

interface MessageTemplate {
  first: Message;
  lines: Slot[];
  frames: Slot[];
  /** For each line, whether the message's text has it as it is. */
  isVerbatim: boolean[];
}

/** Makes the events of a passage from those of an earlier one of the same shape, with no parsing. */
export class EventTemplate {
  private readonly clock: ((text: string) => number) | undefined;
  private readonly messages: MessageTemplate[];

  /** The text of each line of the event must stand in its physical line just once. */
  constructor(
    private readonly first: LogEvent,
    { text, firstLine }: Passage,
  ) {
    const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    const slotOf = (line: LogLine): Slot => {
      const linesAbove = line.number - firstLine;
      const start = text.indexOf(line.text, starts[linesAbove]);
      return { start, end: start + line.text.length, linesAbove };
    };
    this.messages = first.messages.map((message) => ({
      first: message,
      lines: message.lines.map(slotOf),
      frames: message.frames.map(slotOf),
      isVerbatim: message.lines.map((line) => messageText(line.text) === line.text),
    }));
    this.clock = first.time === undefined ? undefined : clockOf(text, this.messages[0]?.lines[0]?.start ?? 0);
  }

  fill(passage: Passage, origin: Origin): LogEvent {
    const { level, shape } = this.first;
    const messages = this.messages.map((template) => new RepeatedMessage(template, passage));
    return { level, time: this.clock?.(passage.text), origin, messages, shape };
  }
}

/** Its parts are made when they are asked for, as most repeats are only counted. */
class RepeatedMessage implements Message {
  readonly text: string;
  private filledLines: LogLine[] | undefined;
  private filledFrames: Frame[] | undefined;

  constructor(
    private readonly template: MessageTemplate,
    private readonly passage: Passage,
  ) {
    const { lines, isVerbatim } = template;
    let text = "";
    for (let index = 0; index < lines.length; index++) {
      const { start, end } = lines[index] as Slot;
      const line = passage.text.slice(start, end);
      text += (index === 0 ? "" : "\n") + (isVerbatim[index] ? line : messageText(line));
    }
    this.text = text;
  }

  get depth(): number {
    return this.template.first.depth;
  }

  get suppressed(): boolean {
    return this.template.first.suppressed;
  }

  get lines(): LogLine[] {
    this.filledLines ??= this.template.lines.map((slot) => lineAt(slot, this.passage));
    return this.filledLines;
  }

  get exception(): ThrownException | undefined {
    const { exception } = this.template.first;
    if (!exception) return undefined;
    const { text } = this;
    const { className, detail, offset, opensLine } = exception;
    const newline = text.indexOf("\n", offset);
    const lineEnd = newline < 0 ? text.length : newline;
    return {
      className: text.slice(offset, offset + className.length),
      detail: text.slice(lineEnd - detail.length, lineEnd),
      offset,
      opensLine,
    };
  }

  get frames(): Frame[] {
    this.filledFrames ??= this.template.frames.map((slot, index) => {
      const { text, number } = lineAt(slot, this.passage);
      const first = this.template.first.frames[index] as Frame;
      const { language, code, location } = (text !== first.text && parseFrame(text)) || first;
      return { language, code, location, text, number };
    });
    return this.filledFrames;
  }
}

function lineAt({ start, end, linesAbove }: Slot, { text, firstLine }: Passage): LogLine {
  return { number: firstLine + linesAbove, text: text.slice(start, end) };
}
