import { driverLines } from "./driver-lines.js";
import { type Fields, isFields, parseObject } from "./json-fields.js";

/**
 * A JSON log record (Spark 4's, Logstash's, Docker's) as the lines of a plain one.
 * Undefined for anything else, JSON or not.
 */
export function jsonRecordLines(line: string): string[] | undefined {
  const record = parseObject(line);
  if (!record) return undefined;
  if (firstText(record, "Event")?.includes("Listener")) return driverLines(record);
  const level = firstText(record, "level", "severity", "log.level");
  const message = firstText(record, "msg", "message", "log");
  if (message === undefined || (level === undefined && !("log" in record))) return undefined;
  const time = firstText(record, "ts", "@timestamp", "timestamp", "time") ?? "";
  const logger = firstText(record, "logger", "logger_name", "loggerName") ?? "log";
  const head = level === undefined ? message : `${time} ${level.toUpperCase()} ${logger}: ${message}`;
  const thrown = record.exception ?? record.thrown ?? record.stack_trace ?? record.stacktrace ?? record.exc_info;
  return [head, ...traceLines(thrown)].join("\n").split(/\r?\n/);
}

function traceLines(thrown: unknown, lead = ""): string[] {
  if (typeof thrown === "string") return [thrown];
  if (!isFields(thrown)) return [];
  const trace = thrown.stacktrace ?? thrown.extendedStackTrace;
  const name = firstText(thrown, "class", "name", "exception_class") ?? "Exception";
  if (typeof trace === "string" && trace.startsWith(name)) return [trace];
  const message = firstText(thrown, "msg", "message", "exception_message");
  const frames = Array.isArray(trace) ? trace.filter(isFields).map(frameLine) : traceLines(trace);
  return [`${lead}${name}${message ? `: ${message}` : ""}`, ...frames, ...traceLines(thrown.cause, "Caused by: ")];
}

function frameLine(frame: Fields): string {
  return frame.class === undefined || frame.class === null
    ? `  File "${frame.file}", line ${frame.line}, in ${frame.method}`
    : `\tat ${frame.class}.${frame.method}(${frame.file}:${frame.line})`;
}

function firstText(fields: Fields, ...names: string[]): string | undefined {
  return names.map((name) => fields[name]).find((value) => typeof value === "string");
}
