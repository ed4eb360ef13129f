import type { Wait } from "../knowledge/rule.js";
import type { Place } from "../logs/log-source.js";
import type { RunRecord } from "../record/run-record.js";
import type { JobFacts } from "../spark/job-facts.js";
import type { Impact, References, TracebackKind } from "./circumstances.js";
import type { ReportedEnding } from "./endings.js";
import type { Evidence } from "./evidence.js";

/** One way to read an event: by a rule, or as an error that no rule knows. */
export interface Match {
  /** Absent where the event is taken as an unknown error. */
  ruleId?: string;
  /** Of the message in its chain; higher is nearer to the root. */
  depth: number;
  /** How much of the event the rule accounts for, to choose between rules that are otherwise equal. */
  fit: number;
  suppressed: boolean;
  /** The event also has an exception, which the matched line does not account for. */
  besideException: boolean;
  /** The match is in an exception's name or words, and that exception is no mere wrapper of another. */
  onException: boolean;
  values: Record<string, string>;
  evidence: Evidence[];
}

/** An event and all its repeats. */
export interface Observation {
  matches: Match[];
  impact: Impact;
  place?: Place;
  /** Logged by Spark's own code after its process had begun to stop. */
  duringShutdown: boolean;
  /** It has an exception that says something of its own, beyond "the job failed". */
  hasSpecificException: boolean;
  /** It killed a process that had logged nothing yet, so the loggers after it are another process's. */
  endsItsProcess: boolean;
  /** Quoted from an INFO line. Spark mentions a failure there in passing, and reports it more plainly elsewhere. */
  isFromInfoLine: boolean;
  /** It came through no logger, as an uncaught exception does. */
  isUnlogged: boolean;
  traceback?: TracebackKind;
  /** A sentence or a DEBUG line that names an error, with no stack trace. */
  isMention: boolean;
  /** What the process printed just before it, outside Spark's log. */
  printedBefore: Evidence[];
  /** The index of its process in the scan's `processes`. Absent for an executor's. */
  process?: number;
  /** Of its events since the job last did any work. Positions count the events of one scan. */
  firstPosition: number;
  lastPosition: number;
  /** The application attempt. */
  attempt?: number;
  firstTime?: number;
  lastTime?: number;
  refersTo: References;
  count: number;
}

/** How far a driver or its launcher came. Where one log holds several runs, these are the latest. */
export interface ProcessLog {
  container?: string;
  isStdout: boolean;
  /** The position at which a run began. */
  startedAt?: number;
  firstStartedAt?: number;
  lastFinishedJob?: { startedAt: number; finishedAt: number };
  /** The line of Python that started the last Spark job, where that job never finished. */
  unfinishedJobLine?: string;
  /** Where the driver had shut its context down, which it also does after most failures. */
  stoppedAt?: number;
  endings: (ReportedEnding & { position: number; evidence?: Evidence })[];
  /** The last lines that it printed outside Spark's log, before it began to stop. */
  lastOutput: Evidence[];
}

/** What one pass over one log found. Plain data of bounded size, so it can cross threads. */
export interface Scan {
  /** Scans are stored in Redis. `upgradeScan` reads the earlier formats. */
  format: 2;
  source: string;
  /** After decompression. */
  bytes: number;
  facts: JobFacts;
  /** Whether anything in the log points to Spark or YARN, as opposed to some other program's error. */
  isSpark: boolean;
  /** Containers that the log reports as failed or killed, first failure first. */
  failedContainers: string[];
  notes: string[];
  /** In the order of their first event. */
  observations: Observation[];
  /** Tasks (`stage:index`) that succeeded on a retry, and stages (`stage:*`) that finished. */
  recovered: string[];
  /** Waits whose end the log shows, after it last reported them. */
  waitsOver: Wait[];
  /** Tasks ran inside the driver. */
  isLocalMode: boolean;
  processes: ProcessLog[];
  /** Whether any line came through a logger, as opposed to a bare trace or words. */
  hasRecords: boolean;
  /** The last line that reads like an error, though it has no exception, no log level and no rule. */
  unclearLine?: Evidence;
  /** Set where the log is Spark's event log. */
  record?: RunRecord;
}

/** The scan of one log, under way. */
export interface LogScan {
  write(chunk: Uint8Array): void;
  end(bytes: number, notes: string[]): Scan;
}
