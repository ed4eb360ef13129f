import { type EventLog, EventLogReader } from "../event-log/event-log-reader.js";
import { withoutHeader } from "../logs/driver-lines.js";
import { isFatal } from "./combine-scans.js";
import type { Observer } from "./observer.js";
import type { LogScan, Match, Observation, ProcessLog, Scan } from "./scan.js";

/** The failures in an event log are observed as the driver's log would report them. */
export function startEventLogScan(source: string, observer: Observer): LogScan {
  const reader = new EventLogReader((event) => observer.take(event));
  return {
    write: (chunk) => reader.write(chunk),
    end(bytes, notes) {
      const log = reader.end(source);
      return withRecord(observer.finish(bytes, [...notes, ...log.notes]), log);
    },
  };
}

function withRecord(scan: Scan, log: EventLog): Scan {
  const { record } = log;
  const { sparkVersion, javaVersion, conf } = record.profile;
  const attempt = Number(record.attemptId) || undefined;
  return {
    ...scan,
    facts: { sparkVersion, javaVersion, conf },
    isSpark: true,
    hasRecords: true,
    observations: scan.observations.map((each) => ({ ...each, attempt, matches: each.matches.map(withoutHeaders) })),
    processes: scan.processes.map((process) => ({
      ...process,
      lastFinishedJob: lastWork(process, scan.observations, log),
      endings: endingsOf(log),
      lastOutput: [],
    })),
    record,
  };
}

function withoutHeaders(match: Match): Match {
  return { ...match, evidence: match.evidence.map((line) => ({ ...line, text: withoutHeader(line.text) })) };
}

/** Work that starts after a failure shows that the failure was caught, even where that work fails too. */
function lastWork(
  { lastFinishedJob }: ProcessLog,
  observations: readonly Observation[],
  { wentOnToFailAgain }: EventLog,
): ProcessLog["lastFinishedJob"] {
  const failedAt = Math.max(...observations.filter(isFatal).map(({ lastPosition }) => lastPosition));
  if (!wentOnToFailAgain || (lastFinishedJob?.startedAt ?? 0) > failedAt) return lastFinishedJob;
  return { startedAt: failedAt, finishedAt: lastFinishedJob?.finishedAt ?? 0 };
}

/** An end with code 0 shows no success, because the job's code may throw after Spark has stopped. */
function endingsOf({ exit, record: { source } }: EventLog): ProcessLog["endings"] {
  if (!exit || exit.code === 0) return [];
  const evidence = { source, line: exit.line, text: `The driver ended with exit code ${exit.code}.` };
  return [{ state: "failed", reportedBy: "spark", position: Number.MAX_SAFE_INTEGER, evidence }];
}
