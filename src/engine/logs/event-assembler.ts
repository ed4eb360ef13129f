import { findException } from "./exception-name.js";
import type { Frame, LogEvent, LogLine, Message, Origin, ThrownException } from "./log-event.js";
import type { ParsedLine } from "./parse-line.js";
import { isDataLine } from "./printed-data.js";

const MAX_MESSAGE_LENGTH = 8000;
const MAX_MESSAGES = 100;
const MAX_FRAMES = 300;
const MAX_LAST_FRAMES = 50;
const MAX_SOURCE_LINES = 4;
/** In Python's chains the earlier exception is the cause, so each later one drops by more than any JVM chain is deep. */
const PYTHON_CHAIN_DROP = 2 * MAX_MESSAGES;

export const FRAMING_ANCHORS = ["Container: container_", "LogType:"];

const CONTAINER_HEADER = /^Container: (container_\w+) on /;
const FILE_HEADER = /^Log ?Type: ?(\S+)$/;
const FILE_TRAILER = "End of LogType:";
const CAUSED_BY = /^(?:Caused by|Cause|Suppressed|Nested ?[Ee]xception(?: is)?|Root cause|-+>)[: ]/;
const PYTHON_CHAIN = /^(?:During handling of the above exception|The above exception was the direct cause)/;
const TRACEBACK = /Traceback \(most recent call last\):?$/;
const FILLER =
  /^(?:(?:\.\.\.|…) ?(?:\d+ (?:more|elided|common frames omitted))?|at|Driver stacktrace:|JVM stacktrace:|[-=^~*.]{4,})$/;
/** How the SQL shell prints an error, with no logger and no exception. */
const SHELL_ERROR = /^(?:\[[A-Z]+(?:[_.][A-Z]+)+\] |Error in query: )/;
const MID_SENTENCE = /^[a-z]+ [a-z]/;
const NOTEBOOK_SOURCE = /^(?:-*> ?)?\d+(?: |$)|^\(\.\.\.\)|^\d+ frames$/;
/** An exception that is followed by the one that it wraps. */
const LEADS_ON =
  /^[\w.]*(?:Py4J|py4j|[Ss]park|Python|Query|Execution|Invocation)\w*[.:]|^(?:\w+\.)*(?:Runtime)?Exception:|[:=]$/;
/** A record that speaks of trouble owns the exception below it; under any other, the exception came by itself. */
const SPEAKS_OF_TROUBLE =
  /exception|error|fail|unable|cannot|can't|could(?: not|n't)|lost|abort|retry|ignor|problem|issue|invalid|interrupt|time[d ]*out|caught|not |:$/i;

export function foldSpaces(text: string): string {
  return /\s\s|\t/.test(text) ? text.replace(/\s+/g, " ") : text;
}

/** Spark reports a repeated task failure as `Class (words) [duplicate 1]`. The length stays, and so does every offset. */
function withColon(text: string): string {
  return text.includes("Lost task") ? text.replace(/(: [\w.$]+(?:Exception|Error)) \(/, "$1: ") : text;
}

/** A line as its message's text has it. */
export function messageText(line: string): string {
  return withColon(foldSpaces(line));
}

/** Whether a line is a header or a trailer of `yarn logs` that ends the event above it. */
export function isFraming(text: string): boolean {
  return CONTAINER_HEADER.test(text) || FILE_HEADER.test(text) || text.startsWith(FILE_TRAILER);
}

/** Groups lines into events, and each event into the messages of its exception chain. */
export class EventAssembler {
  private event: LogEvent | undefined;
  private message: Message | undefined;
  /** Python prints frames before their exception. */
  private pythonFrames: Frame[] = [];
  private sourceLines = 0;
  private depth = 0;
  private expectsTrace = false;

  constructor(
    public origin: Origin,
    private readonly emit: (event: LogEvent) => void,
  ) {}

  push(parsed: ParsedLine, number: number): void {
    if (parsed.kind === "frame") {
      // A relay's level says nothing about what it relays.
      if (parsed.relayHeader && this.event) this.event.level = undefined;
      // Spreading would take a sixth of the time on a log of stack traces.
      const { language, code, location, text } = parsed.frame;
      this.addFrame({ language, code, location, text, number });
    } else if (parsed.kind === "record") {
      this.flush();
      this.event = { level: parsed.level, time: parsed.time, origin: this.origin, messages: [] };
      this.addText({ number, text: parsed.text }, false);
    } else if (!this.takeFraming(parsed.text, number)) {
      this.addText({ number, text: parsed.text }, parsed.indented);
    }
  }

  flush(): void {
    if (this.pythonFrames.length > 0) this.startMessage();
    if (this.event?.level === "info" && isUnderRoutineRecord(this.event)) this.event.level = undefined;
    if (this.event) this.emit(this.event);
    this.event = undefined;
    this.message = undefined;
    this.depth = 0;
    this.expectsTrace = false;
  }

  /** Follows the headers that `yarn logs` puts around each container's files. */
  private takeFraming(text: string, number: number): boolean {
    const container = CONTAINER_HEADER.exec(text)?.[1];
    const file = FILE_HEADER.exec(text)?.[1];
    const trailer = text.indexOf(FILE_TRAILER);
    if (trailer > 0) this.addText({ number, text: text.slice(0, trailer) }, false);
    if (!container && !file && trailer < 0)
      return /^Log ?(?:AggregationType|LastModifiedTime|Upload Time|Length|Contents):/.test(text);
    this.flush();
    this.origin = { container: container ?? this.origin.container, file };
    return true;
  }

  private addFrame(frame: Frame): void {
    if (frame.language === "python") {
      if (this.pythonFrames.length === 0 && !this.expectsTrace && this.hasFrames()) this.flush();
      if (this.pythonFrames.push(frame) > MAX_FRAMES) this.pythonFrames.shift();
      this.sourceLines = 0;
      return;
    }
    const message = this.pythonFrames.length === 0 && this.message ? this.message : this.startMessage();
    // The job's own frames are at the bottom of a very deep stack.
    if (message.frames.push(frame) > MAX_FRAMES) message.frames.splice(-MAX_LAST_FRAMES, 1);
    this.expectsTrace = false;
  }

  private addText(line: LogLine, indented: boolean): void {
    const text = messageText(line.text);
    if (FILLER.test(text)) return;
    if (PYTHON_CHAIN.test(text)) {
      this.depth -= PYTHON_CHAIN_DROP;
      this.expectsTrace = true;
      return;
    }
    const exception = isDataLine(text) ? undefined : findException(text);
    const opensLine = exception?.opensLine ?? false;
    if (this.pythonFrames.length > 0 && !opensLine && this.isSourceLine(text, indented)) return;
    const isTraceback = TRACEBACK.test(text);
    if (
      this.pythonFrames.length === 0 &&
      (this.startsEvent(text, opensLine, isTraceback) || (opensLine && this.isComplete(line)))
    )
      this.flush();
    const thrown =
      isTraceback && opensLine && !text.includes(":") ? undefined : (exception ?? this.pythonException(text));
    const isRestOfLine = indented || MID_SENTENCE.test(text);
    const startsCause = opensLine || CAUSED_BY.test(text) || (thrown !== undefined && !isRestOfLine);
    const { message } = this;
    const continues =
      message &&
      !startsCause &&
      !this.hasFrames() &&
      this.pythonFrames.length === 0 &&
      message.text.length < MAX_MESSAGE_LENGTH;
    append(continues ? message : this.startMessage(text), line, text, thrown);
    this.expectsTrace = isTraceback || (this.expectsTrace && !thrown);
  }

  private isSourceLine(text: string, indented: boolean): boolean {
    if (NOTEBOOK_SOURCE.test(text)) return true;
    if (!indented && /^[\w.]+: /.test(text)) return false;
    return ++this.sourceLines <= (indented ? MAX_SOURCE_LINES : 1);
  }

  /** Whatever name follows a traceback's frames is an exception's. */
  private pythonException(text: string): ThrownException | undefined {
    const [whole, className] = (this.pythonFrames.length > 0 && /^([A-Za-z_][\w.]*)(?:: |$)/.exec(text)) || [];
    return whole && className ? { className, offset: 0, opensLine: true, detail: text.slice(whole.length) } : undefined;
  }

  private startsEvent(text: string, opensWithException: boolean, isTraceback: boolean): boolean {
    const { event, message } = this;
    if (!event || !message) return false;
    if (event.messages.length >= MAX_MESSAGES || text.startsWith('Exception in thread "')) return true;
    if (event.level !== undefined && event.level !== "error" && SHELL_ERROR.test(text))
      return !message.text.endsWith(":");
    if (text.startsWith("Caused by: ")) return this.followsRoutineRecord();
    if (this.expectsTrace || !(opensWithException || (isTraceback && /^(?:\w+ )?Traceback/.test(text)))) return false;
    const last = message.frames.at(-1);
    if (last) return last.language === "jvm" || (isTraceback && !/:$|Python worker|below/.test(message.text));
    if (event.level === undefined) return false;
    // A record has one exception; a wrapped line may still hold the rest of that one's words.
    if (event.messages.length > 1)
      return message.exception?.opensLine === true && !/[:=]$|Job aborted/.test(message.text);
    if (isTraceback) return !/exception|error:|failed|:$/i.test(message.text);
    if (/^(?:py4j\.|Py4J|pyspark\.)/.test(text)) return true;
    return event.level !== "error" && !SPEAKS_OF_TROUBLE.test(message.text);
  }

  /** Of two failures in one paste the first says all that it has to say, and a gap follows it. */
  private isComplete(next: LogLine): boolean {
    const { event, message } = this;
    if (this.expectsTrace || event?.level !== undefined || !message?.exception) return false;
    const { className, detail } = message.exception;
    if (detail === "" || LEADS_ON.test(`${className}: ${detail}`) || message.text.includes("Traceback")) return false;
    return message.lines.some(({ number }, index) => (message.lines[index + 1] ?? next).number > number + 1);
  }

  /** A trace that was cut at its start does not belong to whichever line is above it. */
  private followsRoutineRecord(): boolean {
    const { event, message } = this;
    return event?.level === "info" && event.messages.length === 1 && !/exception|error|:$/i.test(message?.text ?? "");
  }

  private hasFrames(): boolean {
    return this.message !== undefined && this.message.frames.at(-1)?.language === "jvm";
  }

  private startMessage(firstLine = ""): Message {
    this.event ??= { origin: this.origin, messages: [] };
    const suppressed = firstLine.startsWith("Suppressed: ");
    this.message = { lines: [], text: "", frames: this.pythonFrames.reverse(), depth: this.depth++, suppressed };
    this.pythonFrames = [];
    this.event.messages.push(this.message);
    return this.message;
  }
}

/** Output that was printed, or cut, right below a routine record does not share that record's level. */
function isUnderRoutineRecord({ messages }: LogEvent): boolean {
  if (!messages.some(({ exception }) => exception)) return false;
  // Routine lines say "not found" of every cache miss.
  return !SPEAKS_OF_TROUBLE.test(messages[0]?.lines[0]?.text.replace("not found", "") ?? "");
}

function append(message: Message, line: LogLine, text: string, exception: ThrownException | undefined): void {
  const previous = message.lines.at(-1);
  const offset = previous ? message.text.length + 1 : 0;
  message.text = previous ? `${message.text}\n${text}` : text;
  message.lines.push(line);
  if (exception) message.exception = { ...exception, offset: offset + exception.offset };
}
