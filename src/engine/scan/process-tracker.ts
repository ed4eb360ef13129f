import { anyOf } from "../logs/escape-literal.js";
import { anyWithFigures } from "../logs/figures.js";
import type { LogLine } from "../logs/log-event.js";
import { isDataLine } from "../logs/printed-data.js";
import { redact } from "../logs/redact.js";
import { isJobsOwnComplaint } from "./circumstances.js";
import { ENDING_TEXTS, endingOf, type ReportedEnding } from "./endings.js";
import { userLine } from "./event-values.js";
import type { EventView } from "./event-view.js";
import { detach, type Evidence, MAX_EVIDENCE_LINES, toEvidence } from "./evidence.js";
import type { ProcessLog } from "./scan.js";

const SIGNS_OF_STARTING = ["Running Spark version", "Setting default log level to", "Starting attempt "];
const SIGNS_OF_STOPPING = [
  "Driver commanded a shutdown",
  "Invoking stop() from shutdown hook",
  "Stopped Spark web UI",
  "Stopped Spark@",
  "SparkContext is stopping with",
  "Shutting down all executors",
  "RECEIVED SIGNAL",
  "Successfully stopped SparkContext",
  "Shutdown hook called",
  "because SparkContext was shut down",
];
const RUNS_USER_CODE = "Starting the user application";
const QUOTES_A_LOG = "Last 4096 bytes of";
const JOB_STARTS = "Starting job: ";

/** What the scanner must not skip for a process to be followed. */
export const PROCESS_ANCHORS = [
  ...SIGNS_OF_STARTING,
  ...SIGNS_OF_STOPPING,
  ...ENDING_TEXTS,
  RUNS_USER_CODE,
  JOB_STARTS,
  ...[..."0123456789"].map((digit) => `${digit} finished: `),
];

const STARTING = anyOf(SIGNS_OF_STARTING);
const STOPPING = anyOf(SIGNS_OF_STOPPING);
const ENDING = anyOf(ENDING_TEXTS, "g");
const MAY_END = anyWithFigures(ENDING_TEXTS);
const MAY_QUOTE = anyWithFigures([QUOTES_A_LOG]);
const PYTHON_ACTION = /Starting job: \w+ at (\S+\.py:\d+)/;
const JOB_FINISHED = /\bJob \d+ finished: /;

/** Places within one event, relative to its error. */
const BEFORE_ITS_ERROR = -0.25;
const AFTER_ITS_ERROR = 0.5;

/** Output further above an event than this has nothing to do with it. */
const MAX_LINES_BEFORE = 12;
/** What the JVM and Spark's start print by themselves, and the lines of a schema or a list. */
const ROUTINE_OUTPUT =
  /^(?:SLF4J|log4j:|Using Spark's default|Setting default log|To adjust logging|Picked up |WARNING: |:: |#$|\S* ?\[(?:Full )?GC|\[\d+\.\d+s\]|Heap$|\.$)|[;{},:]$|, used \d+K|% used \[\dx|\d+K, (?:capacity|committed)/;

/** What an event says of its process, whatever its figures. */
interface Signs {
  /** Where the process starts, relative to the event's position. */
  start: number | undefined;
  startsJob: boolean;
  finishesJob: boolean;
  isStopping: boolean;
  hasStopped: boolean;
  runsUserCode: boolean;
  mayEnd: boolean;
  mayQuote: boolean;
}

function signsOf({ words, rootCause }: EventView): Signs {
  const start = words.search(STARTING);
  // A launcher's lines have no header, so one event may hold both the start and the error that follows it.
  const isBeforeError = (): boolean => !rootCause?.exception || start < words.indexOf(rootCause.exception.className);
  return {
    start: start < 0 ? undefined : isBeforeError() ? BEFORE_ITS_ERROR : AFTER_ITS_ERROR,
    startsJob: words.includes(JOB_STARTS),
    finishesJob: words.includes(" finished: ") && JOB_FINISHED.test(words),
    isStopping: STOPPING.test(words),
    hasStopped: words.includes("Successfully stopped SparkContext"),
    runsUserCode: words.includes(RUNS_USER_CODE),
    mayEnd: MAY_END.test(words),
    mayQuote: MAY_QUOTE.test(words),
  };
}

/** Whether the end of another process's log follows. */
export function quotesALog(view: EventView): boolean {
  return view.once(signsOf).mayQuote && view.words.includes(QUOTES_A_LOG);
}

/** Follows one process through its log: its start, its work, what it printed, and its end. */
export class ProcessTracker {
  isStopping = false;
  /** Grows whenever the process starts again or finishes a job. */
  progress = 0;
  private readonly log: Omit<ProcessLog, "endings" | "lastOutput">;
  private runsUserCode = false;
  /** YARN's diagnostics quote the end of the driver's log, and a start in there is no new run. */
  private isQuoting = false;
  private jobStartedAt: number | undefined;
  private output: LogLine[] = [];
  private endings: (ReportedEnding & { position: number; lines: LogLine[] })[] = [];

  constructor(
    private readonly source: string,
    identity: Pick<ProcessLog, "container" | "isStdout">,
  ) {
    this.log = identity;
  }

  note(view: EventView, eventPosition: number): void {
    const { words } = view;
    // What an event reports comes after any error in it.
    const position = eventPosition + AFTER_ITS_ERROR;
    const signs = view.once(signsOf);
    this.isQuoting ||= quotesALog(view);
    if (signs.start !== undefined && !this.isQuoting) this.noteStart(eventPosition + signs.start);
    if (signs.startsJob) {
      this.jobStartedAt = position;
      this.log.unfinishedJobLine = userLine(PYTHON_ACTION, words);
    }
    if (signs.finishesJob) {
      this.log.lastFinishedJob = { startedAt: this.jobStartedAt ?? position, finishedAt: position };
      this.noteProgress();
    }
    this.isStopping ||= signs.isStopping;
    if (signs.hasStopped) this.log.stoppedAt = position;
    this.runsUserCode ||= signs.runsUserCode;
    if (signs.mayEnd) for (const text of words.match(ENDING) ?? []) this.noteEnding(text, view, position);
    if (!this.isStopping) this.noteOutput(view);
  }

  /** What has been printed up to now, to be quoted later. */
  printedBefore({ messages }: EventView): () => Evidence[] {
    const { output } = this;
    const start = messages[0]?.lines[0]?.number ?? 0;
    return () => this.quoted(output.filter(({ number }) => start - number <= MAX_LINES_BEFORE));
  }

  /** Lines are quoted only here, as redacting them is slow and most are replaced by later ones. */
  finish(): ProcessLog {
    const { unfinishedJobLine: jobLine } = this.log;
    return {
      ...this.log,
      ...(jobLine && { unfinishedJobLine: detach(redact(jobLine)) }),
      endings: this.endings.map(({ lines, ...ending }) => ({ ...ending, evidence: this.quoted(lines)[0] })),
      lastOutput: this.quoted(this.output),
    };
  }

  private noteStart(position: number): void {
    this.log.startedAt = position;
    this.log.firstStartedAt ??= position;
    this.isStopping = false;
    this.noteProgress();
  }

  private noteProgress(): void {
    this.progress++;
    this.log.unfinishedJobLine = undefined;
    this.output = [];
  }

  private noteEnding(text: string, view: EventView, position: number): void {
    // In client mode the application master reports success whatever became of the driver.
    if (text === "Final app status: SUCCEEDED" && !this.runsUserCode) return;
    const ending = endingOf(text);
    if (!ending) return;
    this.isQuoting = false;
    const line = view.allLines().find((each) => each.text.includes(text));
    const others = this.endings.filter(({ reportedBy }) => reportedBy !== ending.reportedBy);
    this.endings = [...others, { ...ending, position, lines: line ? [line] : [] }];
  }

  private noteOutput(view: EventView): void {
    const indexes = view.once(outputIndexes);
    if (indexes.length === 0) return;
    const { lines } = view;
    this.output = [...this.output, ...indexes.map((index) => lines[index] as LogLine)].slice(-MAX_EVIDENCE_LINES);
  }

  private quoted(lines: readonly LogLine[]): Evidence[] {
    return toEvidence(
      lines.map((line) => ({ line, column: 0 })),
      this.source,
    );
  }
}

/** Of the last lines that are worth showing, among the event's `lines`. */
function outputIndexes(view: EventView): number[] {
  return printedLines(view)
    .filter(({ text }) => /\p{L}{2}/u.test(text) && !ROUTINE_OUTPUT.test(text) && !isDataLine(text))
    .slice(-MAX_EVIDENCE_LINES)
    .map((line) => view.lines.indexOf(line));
}

/** The lines of an event that are neither a record of Spark's log nor part of a trace. */
function printedLines({ event, messages, rootCause }: EventView): LogLine[] {
  if (rootCause) {
    const { exception, frames = [], lines = [] } = messages.at(-1) ?? {};
    if (!exception) return frames.length > 0 ? [] : lines;
    // Python's own exceptions have one line, so the lines below them were printed afterwards.
    return frames[0]?.language === "python" && !exception.className.includes(".") ? lines.slice(1) : [];
  }
  const lines = messages.flatMap((message) => (message.frames.length > 0 ? [] : message.lines));
  if (event.level === undefined || isJobsOwnComplaint(event)) return lines;
  if (!lines[0]?.text.endsWith(":")) return lines.slice(1);
  // A record that ends in a colon goes on below, up to an empty line.
  const end = lines.findIndex(({ number }, index) => number > (lines[index - 1]?.number ?? number) + 1);
  return end < 0 ? [] : lines.slice(end);
}
