import { kindOf } from "../logs/driver-lines.js";
import { type Fields, numberOf, parseObject } from "../logs/json-fields.js";
import type { LogEvent } from "../logs/log-event.js";
import type { RunRecord } from "../record/run-record.js";
import { KIB, MIB } from "../units/size.js";
import { FailureReporter } from "./failure-reporter.js";
import { LineSplitter, MAX_LINE_BYTES } from "./line-splitter.js";
import { findPlanUpdate } from "./plan.js";
import { RecordBuilder } from "./record-builder.js";
import { readRoutineEnd, readRoutineStart } from "./routine-tasks.js";

const MAX_TASK_BYTES = 128 * KIB;

export interface EventLog {
  record: RunRecord;
  /** Spark 4 records it. A driver that fails outside Spark's own calls still gives 0. */
  exit?: { code: number; line: number };
  wentOnToFailAgain: boolean;
  notes: string[];
}

/** Turns the bytes of an event log into its record, and into the events that the driver's own log would hold. */
export class EventLogReader {
  private readonly lines = new LineSplitter((line) => this.readLine(line));
  private readonly builder = new RecordBuilder();
  private readonly failures: FailureReporter;
  private lineNumber = 0;
  private exit: EventLog["exit"];
  private readonly damaged = { count: 0, first: 0, last: 0 };
  private tooLong = 0;

  constructor(emit: (event: LogEvent) => void) {
    this.failures = new FailureReporter(emit);
  }

  write(chunk: Uint8Array): void {
    this.lines.write(chunk);
  }

  end(source: string): EventLog {
    this.lines.end();
    this.failures.end();
    const record = this.builder.finish(source);
    return { record, exit: this.exit, wentOnToFailAgain: this.failures.wentOnToFailAgain, notes: this.notesOn(record) };
  }

  private readLine(line: Buffer | undefined): void {
    this.lineNumber++;
    if (!line) {
      this.tooLong++;
      return;
    }
    if (this.tookRoutine(line)) return;
    const text = line.toString().trim();
    const entry = parseObject(text);
    if (entry) this.take(entry);
    else if (text !== "") this.noteDamage();
  }

  /** The entries that make up most of a large log are read without parsing them. */
  private tookRoutine(line: Buffer): boolean {
    const text = line.length < MAX_TASK_BYTES ? line.toString("latin1") : "";
    const end = readRoutineEnd(text);
    const start = end ? undefined : readRoutineStart(text);
    const update = end || start ? undefined : findPlanUpdate(line);
    if (end) this.builder.endTask(end);
    if (start) this.builder.startTask(start);
    if (update) this.builder.updatePlan(update);
    return (end ?? start ?? update) !== undefined;
  }

  private take(entry: Fields): void {
    this.builder.take(entry);
    this.failures.take(entry, this.lineNumber, this.builder.jobs.failedQueryId);
    const code = kindOf(entry) === "ApplicationEnd" ? numberOf(entry.ExitCode) : undefined;
    if (code !== undefined) this.exit = { code, line: this.lineNumber };
  }

  private noteDamage(): void {
    this.damaged.count++;
    this.damaged.first ||= this.lineNumber;
    this.damaged.last = this.lineNumber;
  }

  private notesOn({ source, isComplete, profile }: RunRecord): string[] {
    const { count, first, last } = this.damaged;
    // Half a line at the end is what any unfinished log has.
    const damaged = count - Number(!isComplete && last === this.lineNumber);
    const { stoppedJobId } = this.builder.jobs;
    return [
      !profile.confIsComplete && `${source} lacks the start of the event log, so the job's settings are not known.`,
      !isComplete &&
        `${source} ends before its application does. The application is still running, its driver was killed, or the log is cut off.`,
      stoppedJobId !== undefined && `Job ${stoppedJobId} was still running when the application stopped.`,
      damaged > 0 &&
        `Line ${first} of ${source}${damaged > 1 ? `, and ${damaged - 1} more like it,` : ""} is damaged and was skipped.`,
      this.tooLong > 0 &&
        `${source} has entries of over ${MAX_LINE_BYTES / MIB} MB, which were skipped (${this.tooLong} in all).`,
    ].filter((note) => note !== false);
  }
}
