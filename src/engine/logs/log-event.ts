export type Level = "debug" | "info" | "warn" | "error";

export interface LogLine {
  /** The physical line, counted from 1. Lines unfolded from one physical line share its number. */
  number: number;
  text: string;
}

export interface Frame extends LogLine {
  language: "jvm" | "python";
  /** The JVM method with its class, or the Python file's path. */
  code: string;
  /** Such as `Sessions.scala:88`. */
  location: string;
}

export interface ThrownException {
  /** With its package, where the log shows one. */
  className: string;
  /** The first line of what follows the name. */
  detail: string;
  /** Where the name starts in the message's text. */
  offset: number;
  /** Its line starts with an exception's name: its own, or that of one that wraps it. */
  opensLine: boolean;
}

/** A record's own words, or one exception of its chain. */
export interface Message {
  lines: LogLine[];
  /** The lines with white space folded, joined by line breaks. */
  text: string;
  /** The innermost one, where a line names several. */
  exception?: ThrownException;
  /** The frame that threw comes first. */
  frames: Frame[];
  /** Higher is nearer to the root cause. */
  depth: number;
  suppressed: boolean;
}

/** The part of a `yarn logs` output, or the file, that an event is in. */
export interface Origin {
  container?: string;
  file?: string;
}

/** Shared by events that differ only in their figures (see `LineShapes`). It holds what is known of them all. */
export type Shape = Map<object, unknown>;

/** One log record with its continuation lines, or one stack trace. */
export interface LogEvent {
  /** Absent for output that did not come through a logger. */
  level?: Level;
  /** Milliseconds, comparable among logs of one time zone. */
  time?: number;
  origin: Origin;
  messages: Message[];
  /** Set where the event is small and plain enough for its repeats to be known. */
  shape?: Shape;
}
